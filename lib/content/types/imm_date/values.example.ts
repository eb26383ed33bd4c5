import { roundTrip } from "typecase";

// The time of day is dropped, and the type does not mind.
const values = [
  new Date("2011-01-21T00:00:00Z"),
  new Date("2011-01-21T21:18:00Z"),
  null,
];

roundTrip("imm_date", values);
