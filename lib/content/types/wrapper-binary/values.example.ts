import { roundTrip } from "typecase";

// Java's bytes are signed: -1 is stored as ff.
const values = [[0, -1, 127, -128], [], null];

roundTrip("wrapper-binary", values);
