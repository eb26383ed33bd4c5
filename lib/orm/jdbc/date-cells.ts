import { fraction, wallClock } from "../values/date-text";
import type { TimeZone } from "../values/time-zone";
import { nanosOf, Timestamp } from "../values/timestamp";

// SQLite has no date types. These texts hold the wall-clock time of a zone, and sort in time order.

export function dateCell(date: Date, zone: TimeZone): string {
  return wallClock(date.getTime(), zone).day;
}

export function timeCell(date: Date, zone: TimeZone): string {
  return wallClock(date.getTime(), zone).time + fraction(date.getUTCMilliseconds() * 1e6);
}

export function timestampCell(date: Date, zone: TimeZone): string {
  const { day, time } = wallClock(date.getTime(), zone);
  return `${day} ${time}${fraction(nanosOf(date)) || ".0"}`;
}

/** A number counts milliseconds since 1970, and a time alone falls on the first day of that year. */
export function readTimestamp(cell: string | number, zone: TimeZone): Timestamp {
  if (typeof cell === "number") return new Timestamp(cell);
  return Timestamp.valueOf(/^\d\d:/.test(cell) ? `1970-01-01 ${cell}` : cell, zone);
}
