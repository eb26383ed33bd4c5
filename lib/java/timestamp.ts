import { parseDateTime } from "./date-text";
import { javaError } from "./errors";
import { TimeZone } from "./time-zone";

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
    const parsed = parseDateTime(text, zone);
    if (!parsed) {
      const message = `"${text}" is not a timestamp: expected yyyy-mm-dd hh:mm:ss[.fffffffff].`;
      throw javaError("IllegalArgumentException", message);
    }
    const timestamp = new Timestamp(parsed.epochMillis);
    timestamp.setNanos(parsed.nanos);
    return timestamp;
  }

  /** The whole fraction of the second, milliseconds included. */
  getNanos(): number {
    return this.getUTCMilliseconds() * 1e6 + this.#belowMillis;
  }

  /** Replaces the whole fraction of the second. */
  setNanos(nanos: number): void {
    if (!Number.isInteger(nanos) || nanos < 0 || nanos > 999_999_999) {
      throw javaError("IllegalArgumentException", `Nanos run from 0 to 999999999, not ${nanos}.`);
    }
    this.setUTCMilliseconds(Math.floor(nanos / 1e6));
    this.#belowMillis = nanos % 1e6;
  }

  override setTime(epochMillis: number): number {
    this.#belowMillis = 0;
    return super.setTime(epochMillis);
  }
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
