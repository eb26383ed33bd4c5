import { javaError } from "./errors";
import { TimeZone } from "./time-zone";

const FIELDS = new Map([
  [1, "FullYear"],
  [2, "Month"],
  [5, "Date"],
  [11, "Hours"],
  [12, "Minutes"],
  [13, "Seconds"],
  [14, "Milliseconds"],
] as const);

/**
 * A mutable moment with a time zone, as `java.util.Calendar`. Months count from 0.
 * @example
 * const calendar = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
 * calendar.setTime(new Date("2011-01-21T21:18:00Z"));
 * calendar.get(Calendar.DAY_OF_MONTH); // 22
 */
export class Calendar {
  /** The field for the year. */
  static readonly YEAR = 1;
  /** The field for the month, from 0 for January. */
  static readonly MONTH = 2;
  /** The field for the day, from 1. */
  static readonly DAY_OF_MONTH = 5;
  /** The field for the hour, from 0 to 23. */
  static readonly HOUR_OF_DAY = 11;
  /** The field for the minute. */
  static readonly MINUTE = 12;
  /** The field for the second. */
  static readonly SECOND = 13;
  /** The field for the millisecond. */
  static readonly MILLISECOND = 14;

  #epochMillis = 0;
  #zone = TimeZone.getDefault();

  private constructor() {}

  /** The present moment. */
  static getInstance(zone: TimeZone = TimeZone.getDefault()): Calendar {
    return Calendar.of(new Date(), zone);
  }

  /** A given moment. Java has no such shorthand. */
  static of(time: Date, zone: TimeZone = TimeZone.getDefault()): Calendar {
    const calendar = new Calendar();
    calendar.setTimeZone(zone);
    calendar.setTime(time);
    return calendar;
  }

  /** The moment, as a new Date. */
  getTime(): Date {
    return new Date(this.#epochMillis);
  }
  /** Moves to another moment, and keeps the zone. */
  setTime(time: Date): void {
    this.setTimeInMillis(time.getTime());
  }
  /** The moment, in milliseconds since 1970. */
  getTimeInMillis(): number {
    return this.#epochMillis;
  }
  /** As `setTime`, in milliseconds since 1970. */
  setTimeInMillis(epochMillis: number): void {
    if (Number.isNaN(new Date(epochMillis).getTime())) {
      throw javaError("IllegalArgumentException", "A Calendar cannot hold an invalid date.");
    }
    this.#epochMillis = epochMillis;
  }
  /** The zone in which its fields are read. */
  getTimeZone(): TimeZone {
    return this.#zone;
  }
  /** Keeps the moment, so the fields change. */
  setTimeZone(zone: TimeZone): void {
    if (!(zone instanceof TimeZone)) {
      throw javaError("ClassCastException", "A Calendar's zone is TimeZone.getTimeZone(id).");
    }
    this.#zone = zone;
  }
  /** A field, such as `Calendar.YEAR`, in the calendar's own zone. */
  get(field: number): number {
    return this.#wall()[`getUTC${fieldName(field)}`]();
  }
  /** Changes a field, such as `Calendar.YEAR`. */
  set(field: number, value: number): void {
    this.setTimeInMillis(
      this.#zone.toEpochMillis(this.#wall()[`setUTC${fieldName(field)}`](value)),
    );
  }
  /** A copy that can change without changing this one. */
  clone(): Calendar {
    return Calendar.of(this.getTime(), this.#zone);
  }
  /** True for the same moment in the same zone. */
  equals(other: unknown): boolean {
    return other instanceof Calendar && other.toString() === this.toString();
  }
  /** The moment in UTC, and the zone in brackets. Java prints every field instead. */
  toString(): string {
    return `${this.getTime().toISOString()}[${this.#zone}]`;
  }
  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  #wall(): Date {
    return new Date(this.#epochMillis + this.#zone.getOffset(this.#epochMillis));
  }
}

function fieldName(field: number): typeof FIELDS extends Map<number, infer Name> ? Name : never {
  const name = FIELDS.get(field as 1);
  if (name) {
    return name;
  }
  throw javaError("IllegalArgumentException", `${field} is no Calendar field that is modelled.`);
}

/** The zone that JDBC uses for a date: the calendar's if one is given, or else the default. */
export function zoneOfCalendar(calendar?: Calendar): TimeZone {
  return calendar?.getTimeZone() ?? TimeZone.getDefault();
}
