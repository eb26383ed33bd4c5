import { roundTrip } from "typecase";

// Each number is rounded to 32 bits on its way in.
const values = [0.5, 0.1, 16777217, null];

roundTrip("float", values);
