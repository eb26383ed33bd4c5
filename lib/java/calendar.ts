import * as fields from "./calendar-fields";
import { ClassCastException, IllegalArgumentException } from "./errors";
import type { Temporal } from "./temporal";
import { TimeZone } from "./time-zone";
import { hashText } from "./value-object";

/**
 * A mutable moment with a time zone, as `java.util.Calendar`. Months count from 0.
 * @example
 * const calendar = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
 * calendar.setTime(new Date("2011-01-21T21:18:00Z"));
 * calendar.get(Calendar.DAY_OF_MONTH); // 22
 */
export class Calendar {
  /** The field for the year. */
  static readonly YEAR = fields.YEAR;
  /** The field for the month, from 0 for January. */
  static readonly MONTH = fields.MONTH;
  /** The field for the week. Only `add` takes it. */
  static readonly WEEK_OF_YEAR = fields.WEEK_OF_YEAR;
  /** The field for the day, from 1. */
  static readonly DAY_OF_MONTH = fields.DAY_OF_MONTH;
  /** Another name for `DAY_OF_MONTH`. */
  static readonly DATE = fields.DAY_OF_MONTH;
  /** The field for the day of the year, from 1. It cannot be set. */
  static readonly DAY_OF_YEAR = fields.DAY_OF_YEAR;
  /** The field for the weekday, from 1 for Sunday. It cannot be set. */
  static readonly DAY_OF_WEEK = fields.DAY_OF_WEEK;
  /** The field for the hour, from 0 to 11. It cannot be set. */
  static readonly HOUR = fields.HOUR;
  /** The field for the hour, from 0 to 23. */
  static readonly HOUR_OF_DAY = fields.HOUR_OF_DAY;
  /** The field for the minute. */
  static readonly MINUTE = fields.MINUTE;
  /** The field for the second. */
  static readonly SECOND = fields.SECOND;
  /** The field for the millisecond. */
  static readonly MILLISECOND = fields.MILLISECOND;
  /** January, as a value of `MONTH`. */
  static readonly JANUARY = 0;
  /** February, as a value of `MONTH`. */
  static readonly FEBRUARY = 1;
  /** March, as a value of `MONTH`. */
  static readonly MARCH = 2;
  /** April, as a value of `MONTH`. */
  static readonly APRIL = 3;
  /** May, as a value of `MONTH`. */
  static readonly MAY = 4;
  /** June, as a value of `MONTH`. */
  static readonly JUNE = 5;
  /** July, as a value of `MONTH`. */
  static readonly JULY = 6;
  /** August, as a value of `MONTH`. */
  static readonly AUGUST = 7;
  /** September, as a value of `MONTH`. */
  static readonly SEPTEMBER = 8;
  /** October, as a value of `MONTH`. */
  static readonly OCTOBER = 9;
  /** November, as a value of `MONTH`. */
  static readonly NOVEMBER = 10;
  /** December, as a value of `MONTH`. */
  static readonly DECEMBER = 11;

  /** Undefined after `set`, until the moment is next needed. */
  #epochMillis: number | undefined = 0;
  /** The values of the settable fields. They can be out of range until the moment is worked out. */
  #values: number[] | undefined;
  #zone = TimeZone.getDefault();
  /** The zone in which the fields were last read. As in Java, `set` goes on from those. */
  #zoneOfFields = this.#zone;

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
    return new Date(this.getTimeInMillis());
  }
  /** Moves to another moment, and keeps the zone. */
  setTime(time: Date): void {
    this.setTimeInMillis(time.getTime());
  }
  /** The moment, in milliseconds since 1970. */
  getTimeInMillis(): number {
    if (this.#epochMillis !== undefined) {
      return this.#epochMillis;
    }
    const wallTime = fields.wallTimeOf(this.#values!);
    fields.noteEarlyYear(wallTime.year, this.#zone.getID());
    const moment = this.#zone.momentOf(wallTime);
    this.setTimeInMillis(moment);
    return moment;
  }
  /** As `setTime`, in milliseconds since 1970. */
  setTimeInMillis(epochMillis: number): void {
    if (Number.isNaN(new Date(epochMillis).getTime())) {
      throw new IllegalArgumentException("A Calendar cannot hold an invalid date.");
    }
    this.#epochMillis = epochMillis;
    this.#values = undefined;
    this.#zoneOfFields = this.#zone;
  }
  /** The zone in which its fields are read. */
  getTimeZone(): TimeZone {
    return this.#zone;
  }
  /** Keeps the moment, so the fields change. */
  setTimeZone(zone: TimeZone): void {
    if (!(zone instanceof TimeZone)) {
      throw new ClassCastException("A Calendar's zone is TimeZone.getTimeZone(id).");
    }
    this.#zone = zone;
  }
  /** A field, such as `Calendar.YEAR`, in the calendar's own zone. */
  get(field: number): number {
    const read = fields.READERS.get(field);
    if (!read) {
      throw fields.unknownField(field, "get");
    }
    return read(this.#wallTime());
  }
  /** Changes a field, such as `Calendar.YEAR`. A value out of range carries over when the moment is next read. */
  set(field: number, value: number): void;
  /** Changes the day, and as much of the time as is given. */
  set(
    year: number,
    month: number,
    day: number,
    hour?: number,
    minute?: number,
    second?: number,
  ): void;
  set(...given: (number | undefined)[]): void {
    const numbers = given.map(expectWhole);
    const position = numbers.length === 2 ? fields.SETTABLE.indexOf(numbers.shift()!) : 0;
    if (position < 0 || given.length < 2) {
      throw fields.unknownField(given[0], "set");
    }
    if (!this.#values) {
      const wallTime = this.#zoneOfFields.wallTimeAt(this.getTimeInMillis());
      this.#values = fields.SETTABLE.map((field) => fields.READERS.get(field)!(wallTime));
    }
    this.#values.splice(position, numbers.length, ...numbers);
    this.#epochMillis = undefined;
  }
  /** Moves by some of a field's unit. 31 January and a month is the last of February. */
  add(field: number, amount: number): void {
    const unit = fields.UNITS.get(field);
    if (!unit) {
      throw fields.unknownField(field, "add");
    }
    if (expectWhole(amount) === 0) {
      return;
    }
    const before = this.#wallTime();
    const after = before.add({ [unit]: amount });
    if (unit === "years" || unit === "months") {
      this.set(after.year, after.month - 1, after.day);
      return;
    }
    const moved = this.getTimeInMillis() + before.until(after).total("milliseconds");
    const keepsClock = unit === "days" || unit === "weeks";
    // Across a change of offset, days keep the time on the clock, if that day has such a time.
    const shift = this.#zone.getOffset(this.getTimeInMillis()) - this.#zone.getOffset(moved);
    const isSameDay = this.#zone.wallTimeAt(moved + shift).day === after.day;
    this.setTimeInMillis(keepsClock && isSameDay ? moved + shift : moved);
  }
  /** Resets every field, to midnight on 1 January 1970 in its zone. */
  clear(): void {
    this.#values = [1970, 0, 1, 0, 0, 0, 0];
    this.#epochMillis = undefined;
  }
  /** -1, 0 or 1, by the moment. */
  compareTo(other: Calendar): number {
    return Math.sign(this.getTimeInMillis() - other.getTimeInMillis());
  }
  /** Whether its moment is earlier. */
  before(other: Calendar): boolean {
    return this.compareTo(other) < 0;
  }
  /** Whether its moment is later. */
  after(other: Calendar): boolean {
    return this.compareTo(other) > 0;
  }
  /** A copy that can change without changing this one. */
  clone(): Calendar {
    return Calendar.of(this.getTime(), this.#zone);
  }
  /** The same for calendars that are equal. */
  hashCode(): number {
    return hashText(this.toString());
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

  #wallTime(): Temporal.PlainDateTime {
    const wallTime = this.#zone.wallTimeAt(this.getTimeInMillis());
    this.#zoneOfFields = this.#zone;
    fields.noteEarlyYear(wallTime.year, this.#zone.getID());
    return wallTime;
  }
}

function expectWhole(value: number | undefined): number {
  if (value !== undefined && Number.isInteger(value)) {
    return value;
  }
  throw new IllegalArgumentException(`A Calendar takes whole numbers, but got ${String(value)}.`);
}

/** The zone that JDBC uses for a date: the calendar's if one is given, or else the default. */
export function zoneOfCalendar(calendar?: Calendar): TimeZone {
  return calendar?.getTimeZone() ?? TimeZone.getDefault();
}
