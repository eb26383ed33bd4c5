import { javaError } from "../errors";
import { ormEvents } from "../events";
import { BigDecimal } from "../values/big-decimal";
import type { Calendar } from "../values/calendar";
import * as domains from "../values/domains";
import { inspect } from "../values/inspect";
import { Blob, Clob } from "../values/lobs";
import { Temporal } from "../values/temporal";
import { TimeZone } from "../values/time-zone";
import { ValueObject } from "../values/value-object";
import { dateCell, timeCell, timestampCell } from "./date-cells";
import type { ColumnType } from "./dialect";
import { jdbcTypeName, type Cell } from "./types";

/** One call to a setter, and the cell that it sends to SQLite. */
export interface Parameter {
  readonly setter: string;
  readonly argument: unknown;
  readonly cell: Cell;
  /** The zone in which a date was turned into text. */
  readonly zone?: TimeZone;
  /** Where the cell is written, for an insert or update. */
  column?: ColumnType;
}

const { expectIn, instancesOf } = domains;
const BLOBS = instancesOf<Blob>(Blob, "a Blob");
const CLOBS = instancesOf<Clob>(Clob, "a Clob");

/** The parameters of one SQL statement, as in JDBC. Indexes start at 1. */
export class PreparedStatement {
  /** @internal */
  readonly cells: Cell[] = [];
  /** @internal Kept only while somebody listens. */
  readonly parameters: Parameter[] | undefined;

  /** @internal */
  constructor(traced: boolean = ormEvents.isOpen) {
    this.parameters = traced ? [] : undefined;
  }

  /** `sqlType` is one of `Types`. */
  setNull(index: number, sqlType: number): void {
    if (!jdbcTypeName(sqlType)) {
      throw javaError(
        "SQLException",
        `setNull takes a code from Types, but got ${inspect(sqlType)}.`,
      );
    }
    this.#put(index, "setNull", sqlType, null);
  }
  setString(index: number, value: string | null): void {
    this.#put(
      index,
      "setString",
      value,
      value === null ? null : expectIn(domains.STRINGS, value, "setString"),
    );
  }
  setBoolean(index: number, value: boolean): void {
    this.#put(index, "setBoolean", value, Number(expectIn(domains.BOOLEANS, value, "setBoolean")));
  }
  setByte(index: number, value: number): void {
    this.#put(index, "setByte", value, expectIn(domains.BYTES, value, "setByte"));
  }
  setShort(index: number, value: number): void {
    this.#put(index, "setShort", value, expectIn(domains.SHORTS, value, "setShort"));
  }
  setInt(index: number, value: number): void {
    this.#put(index, "setInt", value, expectIn(domains.INTS, value, "setInt"));
  }
  setLong(index: number, value: bigint): void {
    this.#put(index, "setLong", value, expectIn(domains.LONGS, value, "setLong"));
  }
  /** Rounds the number to 32 bits. */
  setFloat(index: number, value: number): void {
    const rounded = Math.fround(expectIn(domains.FLOATS, value, "setFloat"));
    this.#put(index, "setFloat", rounded, rounded);
  }
  setDouble(index: number, value: number): void {
    this.#put(index, "setDouble", value, expectIn(domains.DOUBLES, value, "setDouble"));
  }
  setBigDecimal(index: number, value: BigDecimal | null): void {
    const cell =
      value === null ? null : expectIn(domains.DECIMALS, value, "setBigDecimal").toString();
    this.#put(index, "setBigDecimal", value, cell);
  }
  setBytes(index: number, value: Uint8Array | null): void {
    this.#put(
      index,
      "setBytes",
      value,
      value === null ? null : expectIn(domains.BYTE_ARRAYS, value, "setBytes"),
    );
  }
  setBlob(index: number, value: Blob | null): void {
    this.#put(
      index,
      "setBlob",
      value,
      value === null ? null : expectIn(BLOBS, value, "setBlob").getBytes(),
    );
  }
  setClob(index: number, value: Clob | null): void {
    this.#put(
      index,
      "setClob",
      value,
      value === null ? null : expectIn(CLOBS, value, "setClob").getSubString(),
    );
  }
  /** Writes the day that it is in the default time zone, or in the calendar's. */
  setDate(index: number, value: Date | null, calendar?: Calendar): void {
    this.#putDate(index, "setDate", value, dateCell, calendar);
  }
  /** Writes the time of day in the default time zone, or in the calendar's. */
  setTime(index: number, value: Date | null, calendar?: Calendar): void {
    this.#putDate(index, "setTime", value, timeCell, calendar);
  }
  /** Writes the date and time in the default time zone, or in the calendar's. */
  setTimestamp(index: number, value: Date | null, calendar?: Calendar): void {
    this.#putDate(index, "setTimestamp", value, timestampCell, calendar);
  }
  /** Writes any single value in its usual form. */
  setObject(index: number, value: unknown): void {
    this.#put(index, "setObject", value, cellOf(value));
  }

  #putDate(
    index: number,
    setter: string,
    value: Date | null,
    toCell: (date: Date, zone: TimeZone) => string,
    calendar?: Calendar,
  ): void {
    if (value === null) return this.#put(index, setter, null, null);
    const zone = calendar?.getTimeZone() ?? TimeZone.getDefault();
    this.#put(index, setter, value, toCell(expectIn(domains.DATES, value, setter), zone), zone);
  }

  #put(index: number, setter: string, argument: unknown, cell: Cell, zone?: TimeZone): void {
    if (!Number.isInteger(index) || index < 1) {
      throw javaError(
        "SQLException",
        `${setter} takes an index from 1 first, but got ${inspect(index)}.`,
      );
    }
    this.cells[index - 1] = cell;
    if (this.parameters) this.parameters[index - 1] = { setter, argument, cell, zone };
  }
}

function cellOf(value: unknown): Cell {
  if (value === null || typeof value === "string" || typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "bigint") return domains.LONGS.has(value) ? value : String(value);
  if (value instanceof Uint8Array) return value;
  if (value instanceof ValueObject) return value.toString();
  if (domains.DATES.has(value)) return timestampCell(value, TimeZone.getDefault());
  if (value instanceof Temporal.ZonedDateTime)
    return value.toString({ timeZoneName: "never" }).replace("T", " ");
  throw javaError("SQLException", `setObject cannot put ${inspect(value)} in one column.`);
}
