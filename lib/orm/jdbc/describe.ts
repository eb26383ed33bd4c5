import { inspect } from "../values/inspect";
import type { Parameter } from "./prepared-statement";
import { jdbcTypeName, type Cell } from "./types";

type StorageClass = "NULL" | "INTEGER" | "REAL" | "TEXT" | "BLOB";

/** For a cell in which every INTEGER is a bigint. */
export function storageClassOf(cell: Cell): StorageClass {
  if (cell === null) return "NULL";
  if (typeof cell === "object") return "BLOB";
  return typeof cell === "string" ? "TEXT" : typeof cell === "bigint" ? "INTEGER" : "REAL";
}

export function describeCell(cell: Cell): string {
  if (cell === null) return "NULL";
  return typeof cell === "bigint" ? String(cell) : inspect(cell);
}

/** As in `setBigDecimal(1, 19.90)`. A date shows the text that the driver makes of it, and in which zone. */
export function describeCall({ setter, argument, cell, zone }: Parameter, index: number): string {
  let shown = inspect(argument);
  if (setter === "setNull") shown = jdbcTypeName(argument as number)!;
  else if (zone) shown = `${cell} in ${zone}`;
  else if (setter === "setBigDecimal") shown = shown.replace(/^BigDecimal\((.*)\)$/, "$1");
  return `${setter}(${index}, ${shown})`;
}
