import { Locale, readStored, roundTrip } from "typecase";

// Language, country and variant, joined by underscores.
const values = [
  new Locale("en"),
  new Locale("ja", "JP"),
  new Locale("en", "US", "POSIX"),
  null,
];

roundTrip("locale", values);

// What it makes of data that is already in the column.
readStored("locale", ["ja-JP"]);
