import { roundTrip } from "typecase";

// Both ends of the range. Add 1 to the last to see the error.
const values = [0, -32768, 32767, null];

roundTrip("short", values);
