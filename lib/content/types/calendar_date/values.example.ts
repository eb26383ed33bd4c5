import { Calendar, TimeZone, roundTrip } from "typecase";

const moment = new Date("2011-01-21T00:00:00Z");

// The day is taken in the default zone, not the calendar's.
const values = [
  Calendar.of(moment),
  Calendar.of(moment, TimeZone.getTimeZone("America/Lima")),
  null,
];

roundTrip("calendar_date", values);
