import jdk from "../../facts/jdk.json";
import { javaError } from "../errors";
import { Temporal } from "./temporal";
import { ValueObject } from "./value-object";

const KNOWN_IDS = new Set(jdk.zones);
const SHORT_IDS = new Map<string, string>(Object.entries(jdk.shortZones));
const CUSTOM_ID = /^GMT([+-])(\d{1,2}?):?(\d\d)?$/;
const DAY = 86_400_000;

/**
 * A time zone, as `java.util.TimeZone`. A run starts with UTC as its default.
 * @example
 * TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
 */
export class TimeZone extends ValueObject {
  static #default = new TimeZone("UTC", 0);

  readonly #id: string;
  readonly #fixedOffset: number | undefined;

  private constructor(id: string, fixedOffset?: number) {
    super();
    this.#id = id;
    this.#fixedOffset = fixedOffset;
  }

  /** An id that Java does not know gives GMT, with no error. */
  static getTimeZone(id: string): TimeZone {
    if (KNOWN_IDS.has(id)) return new TimeZone(id, id === "UTC" || id === "GMT" ? 0 : undefined);
    const [, sign, hours, minutes = "00"] = CUSTOM_ID.exec(id) ?? [];
    if (!sign || Number(hours) > 23 || Number(minutes) > 59) return new TimeZone("GMT", 0);
    const offset = (Number(hours) * 60 + Number(minutes)) * 60_000;
    return new TimeZone(
      `GMT${sign}${hours.padStart(2, "0")}:${minutes}`,
      sign === "+" ? offset : -offset,
    );
  }

  /** The zone in which JDBC writes and reads dates, as the JVM's default zone is. */
  static getDefault(): TimeZone {
    return TimeZone.#default;
  }

  static setDefault(zone: TimeZone): void {
    if (!(zone instanceof TimeZone)) {
      throw javaError("ClassCastException", "setDefault takes TimeZone.getTimeZone(id).");
    }
    TimeZone.#default = zone;
  }

  getID(): string {
    return this.#id;
  }

  /** The milliseconds to add to UTC at that moment. */
  getOffset(epochMillis: number): number {
    if (this.#fixedOffset !== undefined) return this.#fixedOffset;
    const instant = Temporal.Instant.fromEpochMilliseconds(epochMillis);
    return instant.toZonedDateTimeISO(SHORT_IDS.get(this.#id) ?? this.#id).offsetNanoseconds / 1e6;
  }

  /** @internal The moment of a wall-clock time. In a gap or an overlap, Java takes the later. */
  toEpochMillis(wallMillis: number): number {
    const earlier = this.getOffset(wallMillis - DAY);
    const later = this.getOffset(wallMillis + DAY);
    return wallMillis - (this.getOffset(wallMillis - later) === later ? later : earlier);
  }

  toString(): string {
    return this.#id;
  }
}
