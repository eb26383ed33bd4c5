import { Calendar } from "../../../java/calendar";
import { DATES, instancesOf } from "../../../java/domains";
import { dateText, timeText } from "../../../java/jdbc-text";
import { TimeZone } from "../../../java/time-zone";
import { copyDate, Timestamp, timestampText } from "../../../java/timestamp";
import { comparedBy, describe } from "./java";

export const TIMESTAMP = describe<Date>({
  javaType: "java.util.Date",
  javaClass: Date,
  domain: DATES,
  compares: "to the millisecond, and to the nanosecond when both are Timestamps",
  equals: (a, b) =>
    a.getTime() === b.getTime() &&
    !(a instanceof Timestamp && b instanceof Timestamp && a.getNanos() !== b.getNanos()),
  hashCode: (date) => date.getTime() | 0,
  copy: copyDate,
});

export const DATE = describe<Date>({
  ...TIMESTAMP,
  compares: "by year, month and day in the default time zone; the time is ignored",
  ...comparedBy((date: Date) => dateText(date, TimeZone.getDefault())),
});

export const TIME = describe<Date>({
  ...TIMESTAMP,
  compares: "by the time of day in the default time zone, to the millisecond; the day is ignored",
  ...comparedBy((date: Date) => timeText(date, TimeZone.getDefault())),
});

export const CALENDAR = describe<Calendar, Date>({
  javaType: "java.util.Calendar",
  javaClass: Calendar,
  domain: instancesOf(Calendar, "a Calendar"),
  compares: "by the date and time that each shows in its own zone, not by the moment",
  ...comparedBy((calendar: Calendar) => timestampText(calendar.getTime(), calendar.getTimeZone())),
  copy: (calendar) => calendar.clone(),
  unwrap: (calendar) => calendar.getTime(),
  wrap: (date) => Calendar.of(date),
});

export const CALENDAR_DATE = describe<Calendar, Date>({
  ...CALENDAR,
  compares: "by the year, month and day that each shows in its own zone",
  ...comparedBy((calendar: Calendar) => dateText(calendar.getTime(), calendar.getTimeZone())),
});
