import { parseMoment } from "../../java/jdbc-text";
import type { TimeZone } from "../../java/time-zone";
import { Timestamp } from "../../java/timestamp";
import { describeCell } from "../../jdbc/describe";
import type { CellFormat } from "../../jdbc/dialect";
import { plainCell } from "../../jdbc/plain-cells";
import type { Cell } from "../../jdbc/types";

/** SQLite has no booleans, decimals or dates. Dates are text that sorts in time order. */
export const SQLITE_CELLS: CellFormat = Object.freeze<CellFormat>({
  encode: plainCell,
  decodeTimestamp,
  decodeBoolean,
  hasLargeObjects: false,
  cutsFractions: false,
  unreadableState: () => undefined,
  show: (cell) => ({ text: describeCell(cell), storage: storageOf(cell) }),
});

function decodeBoolean(cell: NonNullable<Cell>): boolean | undefined {
  if (typeof cell === "string" && /^(true|false)$/i.test(cell)) {
    return cell.toLowerCase() === "true";
  }
  const isNumber =
    !(cell instanceof Uint8Array) && String(cell).trim() !== "" && !Number.isNaN(Number(cell));
  return isNumber ? Number(cell) !== 0 : undefined;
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
