import { readStored, roundTrip } from "typecase";

class Invoice {}

// The cell holds the class's name.
const values = [String, Date, Invoice, null];

roundTrip("class", values);

// What it makes of data that is already in the column.
readStored("class", ["com.example.Missing"]);
