import { readStored, roundTrip } from "typecase";

// It writes 1 and 0, and reads any other number as true.
const values = [true, false, null];

roundTrip("numeric_boolean", values);

// What it makes of data that is already in the column.
readStored("numeric_boolean", [1, 0, 2, -1]);
