// Where sql.js would change a cell as it reads it.
import type { Statement } from "sql.js";
import type { Cell } from "../../jdbc/types";

export const BYTE_ORDER_MARK = "\ufeff";
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function exactRow(statement: Statement): Cell[] {
  const get = statement.get as (parameters: null, config: { useBigInt: true }) => Cell[];
  return get.call(statement, null, { useBigInt: true });
}

export function startsWithMark(cell: Cell): boolean {
  return typeof cell === "string" && cell[0] === BYTE_ORDER_MARK;
}

// sql.js drops a leading U+FEFF from text, so text is read again as bytes where there may be one.
export function withMarks(statement: Statement, row: Cell[]): Cell[] {
  const bytes = statement as Statement & { getBlob(position: number): Uint8Array };
  return row.map((cell, i) => (typeof cell === "string" ? decoder.decode(bytes.getBlob(i)) : cell));
}

// Reading bigints is slow, so it is done only for a row that needs it.
export function mayBeRounded(cell: Cell): boolean {
  return typeof cell === "number" && Math.abs(cell) > Number.MAX_SAFE_INTEGER;
}

export function withExactIntegers(statement: Statement, row: Cell[]): Cell[] {
  return exactRow(statement).map((exact, i) => (mayBeRounded(row[i]) ? exact : row[i]));
}
