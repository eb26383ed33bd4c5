import { Temporal, roundTrip } from "typecase";

// Anything finer than a millisecond is rounded.
const values = [
  Temporal.PlainTime.from("09:30"),
  Temporal.PlainTime.from("21:18:00.123456"),
  null,
];

roundTrip("LocalTime", values);
