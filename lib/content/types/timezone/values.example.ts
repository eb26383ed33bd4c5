import { TimeZone, roundTrip } from "typecase";

// The cell holds the zone's id.
const values = [
  TimeZone.getTimeZone("Asia/Tokyo"),
  TimeZone.getTimeZone("UTC"),
  TimeZone.getTimeZone("GMT+9"),
  null,
];

roundTrip("timezone", values);
