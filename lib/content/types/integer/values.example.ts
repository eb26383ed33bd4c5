import { roundTrip } from "typecase";

// Both ends of the range. Add 1 to the last to see the error.
const values = [0, -2147483648, 2147483647, null];

roundTrip("integer", values);
