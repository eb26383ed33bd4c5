import { roundTrip } from "typecase";

// The bits survive, whatever decimal you had in mind.
const values = [0.1, 0.1 + 0.2, 5e-324, Infinity, null];

roundTrip("double", values);
