import { offsetText } from "./date-text";
import { IllegalArgumentException } from "./errors";
import { Temporal } from "./temporal";
import { ValueObject } from "./value-object";

/**
 * A fixed distance from UTC, as `java.time.ZoneOffset`. Temporal has no class for it.
 * @example
 * ZoneOffset.of("+05:30").getTotalSeconds(); // 19800
 */
export class ZoneOffset extends ValueObject {
  readonly #seconds: number;

  private constructor(seconds: number) {
    super();
    this.#seconds = seconds;
  }

  /** Reads `Z`, `+9`, `+0530` or `+05:30`, up to 18 hours either way. */
  static of(id: string): ZoneOffset {
    if (id === "Z") {
      return new ZoneOffset(0);
    }
    const [, sign, hours, minutes = 0, seconds = 0] =
      /^([+-])(\d$|\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(id) ?? [];
    const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    if (total <= 18 * 3600) {
      return new ZoneOffset(sign === "-" ? 0 - total : total);
    }
    throw new IllegalArgumentException(`"${id}" is not an offset from -18:00 to +18:00.`);
  }

  /** The distance from UTC, which is negative in the west. */
  getTotalSeconds(): number {
    return this.#seconds;
  }
  toString(): string {
    return this.#seconds === 0 ? "Z" : offsetText(this.#seconds * 1000);
  }
}

/**
 * A time of day with an offset, as `java.time.OffsetTime`. Temporal has no class for it.
 * @example
 * OffsetTime.parse("09:30+01:00").getOffset();
 */
export class OffsetTime extends ValueObject {
  readonly #time: Temporal.PlainTime;
  readonly #offset: ZoneOffset;

  private constructor(time: Temporal.PlainTime, offset: ZoneOffset) {
    super();
    this.#time = time;
    this.#offset = offset;
  }

  /** Reads a time with its offset, such as `09:30+01:00` or `16:00Z`. */
  static parse(text: string): OffsetTime {
    const parts = /^(\d\d:[\d:.]+)(Z|[+-].+)$/.exec(text);
    if (parts) {
      return new OffsetTime(Temporal.PlainTime.from(parts[1]), ZoneOffset.of(parts[2]));
    }
    throw new IllegalArgumentException(`"${text}" is not a time such as 09:30+01:00.`);
  }

  /** The time of day, without the offset. */
  toLocalTime(): Temporal.PlainTime {
    return this.#time;
  }
  /** How far that time is from UTC. */
  getOffset(): ZoneOffset {
    return this.#offset;
  }
  toString(): string {
    return this.#time.toString() + this.#offset.toString();
  }
}
