import { roundTrip } from "typecase";

// The day is dropped, and the type does not mind.
const values = [
  new Date("1970-01-01T09:30:00Z"),
  new Date("2011-01-21T21:18:00.123Z"),
  null,
];

roundTrip("time", values);
