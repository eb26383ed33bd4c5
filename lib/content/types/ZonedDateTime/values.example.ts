import { Temporal, roundTrip } from "typecase";

// An offset comes back. A region does not.
const values = [
  Temporal.ZonedDateTime.from("2024-03-10T09:30[+01:00]"),
  Temporal.ZonedDateTime.from("2024-03-10T09:30[Europe/Oslo]"),
  null,
];

roundTrip("ZonedDateTime", values);
