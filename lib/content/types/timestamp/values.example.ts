import { Timestamp, roundTrip } from "typecase";

// The cell holds a wall-clock time. Try another timeZone.
const values = [
  new Date("2011-01-21T21:18:00.123Z"),
  Timestamp.valueOf("1969-12-31 23:59:59.999999"),
  null,
];

roundTrip("timestamp", values, { timeZone: "UTC" });
