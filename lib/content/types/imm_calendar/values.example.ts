import { Calendar, TimeZone, roundTrip } from "typecase";

const moment = new Date("2011-01-21T21:18:00Z");

// The moment is stored, and the calendar's zone is not.
const values = [
  Calendar.of(moment),
  Calendar.of(moment, TimeZone.getTimeZone("America/Lima")),
  null,
];

roundTrip("imm_calendar", values);
