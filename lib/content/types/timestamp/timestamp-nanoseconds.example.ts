import { Timestamp, roundTrip } from "typecase";

roundTrip("timestamp", [
  Timestamp.valueOf("2011-01-21 21:18:00.123456789"),
]);
