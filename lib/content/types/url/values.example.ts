import { URL, readStored, roundTrip } from "typecase";

// Java adds no slash, and escapes no space.
const values = [
  new URL("https://example.org"),
  new URL("https://example.org/a b?c=d#e"),
  null,
];

roundTrip("url", values);

// What it makes of data that is already in the column.
readStored("url", ["example.org"]);
