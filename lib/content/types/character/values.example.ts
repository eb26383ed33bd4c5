import { readStored, roundTrip } from "typecase";

// One UTF-16 unit, and only the first one is read.
const values = ["x", " ", "é", null];

roundTrip("character", values);

// What it makes of data that is already in the column.
readStored("character", ["xyz"]);
