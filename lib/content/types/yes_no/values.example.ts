import { readStored, roundTrip } from "typecase";

// Your class has a boolean, and the column a letter.
const values = [true, false, null];

roundTrip("yes_no", values);

// What it makes of data that is already in the column.
readStored("yes_no", ["Y", "y", "N", "T"]);
