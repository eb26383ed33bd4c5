import { readStored, roundTrip } from "typecase";

// Your class has a boolean, and the column a letter.
const values = [true, false, null];

roundTrip("true_false", values);

// What it makes of data that is already in the column.
readStored("true_false", ["T", "t", "F", "Y"]);
