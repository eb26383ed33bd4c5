import { noteEarlyYear, wallTimeOf } from "./calendar-fields";
import { fraction, parseDateTime, wallClock } from "./date-text";
import { IllegalArgumentException } from "./errors";
import { noteLeniency } from "./notes";
import { TimeZone } from "./time-zone";

const JDBC_FORM = /^(\d{4})-(\d\d?)-(\d\d?) (\d+):(\d+):(\d+)(?:\.(\d{1,9}))?$/;

/**
 * A `Date` with nanoseconds, as `java.sql.Timestamp`.
 * @example
 * Timestamp.valueOf("2011-01-21 21:18:00.123456789").getNanos(); // 123456789
 */
export class Timestamp extends Date {
  #belowMillis = 0;

  /** A moment in milliseconds since 1970. */
  constructor(epochMillis: number) {
    super(epochMillis);
  }

  /** Reads `yyyy-mm-dd hh:mm:ss[.fffffffff]` in the default time zone. */
  static valueOf(text: string, zone: TimeZone = TimeZone.getDefault()): Timestamp {
    const [, ...parts] = JDBC_FORM.exec(String(text).trim()) ?? [];
    const [year, month, day, ...clock] = parts.slice(0, 6).map(Number);
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) {
      const timestamp = parseTimestamp(text, zone);
      noteLeniency(
        "Timestamp.valueOf of text that is not yyyy-mm-dd hh:mm:ss",
        "IllegalArgumentException",
      );
      return timestamp;
    }
    noteEarlyYear(year, zone.getID());
    const timestamp = new Timestamp(zone.momentOf(wallTimeOf([year, month - 1, day, ...clock])));
    timestamp.setNanos(Number((parts[6] ?? "").padEnd(9, "0")));
    return timestamp;
  }

  /** The whole fraction of the second, milliseconds included. */
  getNanos(): number {
    return this.getUTCMilliseconds() * 1e6 + this.#belowMillis;
  }

  /** Replaces the whole fraction of the second. */
  setNanos(nanos: number): void {
    if (!Number.isInteger(nanos) || nanos < 0 || nanos > 999_999_999) {
      throw new IllegalArgumentException(`Nanos run from 0 to 999999999, not ${nanos}.`);
    }
    this.setUTCMilliseconds(Math.floor(nanos / 1e6));
    this.#belowMillis = nanos % 1e6;
  }

  override setTime(epochMillis: number): number {
    this.#belowMillis = 0;
    return super.setTime(epochMillis);
  }

  /** -1, 0 or 1, to the nanosecond. */
  compareTo(other: Date): number {
    return Math.sign(this.getTime() - other.getTime() || this.getNanos() - nanosOf(other));
  }
  /** Whether it is earlier. */
  before(other: Date): boolean {
    return this.compareTo(other) < 0;
  }
  /** Whether it is later. */
  after(other: Date): boolean {
    return this.compareTo(other) > 0;
  }
  /** True for a Timestamp of the same nanosecond. As in Java, it never equals a plain Date. */
  equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }
  /** The same for timestamps that are equal. */
  hashCode(): number {
    const millis = BigInt(this.getTime());
    return Number(BigInt.asIntN(32, millis ^ (millis >> 32n)));
  }

  /** As in `2011-01-21 21:18:00.0`, in the default time zone. */
  override toString(): string {
    return Number.isNaN(this.getTime())
      ? super.toString()
      : timestampText(this, TimeZone.getDefault());
  }
}

export function timestampText(date: Date, zone: TimeZone): string {
  const { day, time } = wallClock(date.getTime(), zone);
  return `${day} ${time}${fraction(nanosOf(date)) || ".0"}`;
}

/** Reads a day that exists, with or without a time and an offset. */
export function parseTimestamp(text: string, zone: TimeZone = TimeZone.getDefault()): Timestamp {
  const parsed = parseDateTime(text, zone);
  if (!parsed) {
    const message = `"${text}" is not a timestamp: expected yyyy-mm-dd hh:mm:ss[.fffffffff].`;
    throw new IllegalArgumentException(message);
  }
  const timestamp = new Timestamp(parsed.epochMillis);
  timestamp.setNanos(parsed.nanos);
  return timestamp;
}

export function nanosOf(date: Date): number {
  return date instanceof Timestamp ? date.getNanos() : date.getUTCMilliseconds() * 1e6;
}

export function copyDate(date: Date): Date {
  if (!(date instanceof Timestamp)) {
    return new Date(date.getTime());
  }
  const copy = new Timestamp(date.getTime());
  copy.setNanos(date.getNanos());
  return copy;
}
