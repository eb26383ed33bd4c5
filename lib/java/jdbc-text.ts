// The text that java.sql's Date, Time and Timestamp have: the wall-clock time of a zone.
import { fraction, wallClock } from "./date-text";
import type { TimeZone } from "./time-zone";
import { parseTimestamp, type Timestamp } from "./timestamp";

export function dateText(date: Date, zone: TimeZone): string {
  return wallClock(date.getTime(), zone).day;
}

export function timeText(date: Date, zone: TimeZone): string {
  return wallClock(date.getTime(), zone).time + fraction(date.getUTCMilliseconds() * 1e6);
}

/** Reads any of the three. A time alone falls on 1 January 1970. */
export function parseMoment(text: string, zone: TimeZone): Timestamp {
  const isTimeAlone = /^\d\d:/.test(text);
  return parseTimestamp(isTimeAlone ? `1970-01-01 ${text}` : text, zone);
}
