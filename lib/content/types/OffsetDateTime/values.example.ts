import { Temporal, roundTrip } from "typecase";

// The same moment, at two offsets.
const values = [
  Temporal.ZonedDateTime.from("2024-03-10T09:30[+01:00]"),
  Temporal.ZonedDateTime.from("2024-03-10T14:00[+05:30]"),
  null,
];

roundTrip("OffsetDateTime", values);
