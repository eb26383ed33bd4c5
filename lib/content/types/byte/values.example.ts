import { roundTrip } from "typecase";

// A byte is signed: 128 does not fit.
const values = [0, -128, 127, null];

roundTrip("byte", values);
