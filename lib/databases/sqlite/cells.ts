import { DATES, LONGS } from "../../java/domains";
import { SQLException } from "../../java/errors";
import { inspect } from "../../java/inspect";
import { dateText, parseMoment, timeText } from "../../java/jdbc-text";
import type { Blob, Clob } from "../../java/lobs";
import { Temporal } from "../../java/temporal";
import type { TimeZone } from "../../java/time-zone";
import { Timestamp, timestampText } from "../../java/timestamp";
import { ValueObject } from "../../java/value-object";
import type { CellFormat } from "../../jdbc/dialect";
import type { Setter } from "../../jdbc/prepared-statement";
import type { Cell } from "../../jdbc/types";

/** SQLite has no booleans, decimals or dates. Dates are text that sorts in time order. */
export const SQLITE_CELLS: CellFormat = Object.freeze({ encode, decodeTimestamp, storageOf });

function encode(setter: Setter, argument: unknown, zone: TimeZone): Cell {
  switch (setter) {
    case "setDate":
      return dateText(argument as Date, zone);
    case "setTime":
      return timeText(argument as Date, zone);
    case "setBlob":
      return (argument as Blob).getBytes();
    case "setClob":
      return (argument as Clob).getSubString();
    default:
      return usualCell(argument, zone);
  }
}

function usualCell(value: unknown, zone: TimeZone): Cell {
  if (typeof value === "string" || typeof value === "number" || value instanceof Uint8Array) {
    return value;
  }
  if (typeof value === "boolean") {
    return Number(value);
  }
  if (typeof value === "bigint") {
    return LONGS.has(value) ? value : String(value);
  }
  if (value instanceof ValueObject) {
    return value.toString();
  }
  if (DATES.has(value)) {
    return timestampText(value, zone);
  }
  if (value instanceof Temporal.ZonedDateTime) {
    return value.toString({ timeZoneName: "never" }).replace("T", " ");
  }
  throw new SQLException(`setObject cannot put ${inspect(value)} in one column.`);
}

/** A number counts milliseconds since 1970. */
function decodeTimestamp(cell: string | number, zone: TimeZone): Timestamp {
  return typeof cell === "number" ? new Timestamp(cell) : parseMoment(cell, zone);
}

/** For a cell in which every INTEGER is a bigint. */
function storageOf(cell: Cell): string {
  switch (typeof cell) {
    case "string":
      return "TEXT";
    case "bigint":
      return "INTEGER";
    case "number":
      return "REAL";
    default:
      return cell === null ? "NULL" : "BLOB";
  }
}
