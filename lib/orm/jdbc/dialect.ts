import { jdbcTypeName, Types, type JdbcTypeName } from "./types";

/** The size of a column. SQLite ignores it, so the report warns where other databases would not. */
export interface ColumnSize {
  /** For text and bytes; 255 unless given, and 1 for CHAR. */
  length?: number;
  /** For decimals: all digits; 19 unless given. */
  precision?: number;
  /** For decimals: the digits after the point; 2 unless given. */
  scale?: number;
  /** The column's type written out, in place of the generated one. SQLite's affinity applies. */
  sqlType?: string;
}

export interface ColumnType extends Readonly<ColumnSize> {
  readonly name: string;
  readonly code: number;
}

// A name with "text" in it gives text affinity, which keeps every digit of a decimal.
const SQLITE_TYPES: Record<JdbcTypeName, string> = {
  BIT: "boolean",
  BOOLEAN: "boolean",
  TINYINT: "tinyint",
  SMALLINT: "smallint",
  INTEGER: "integer",
  BIGINT: "bigint",
  FLOAT: "float",
  REAL: "real",
  DOUBLE: "double",
  NUMERIC: "decimal_text($size)",
  DECIMAL: "decimal_text($size)",
  DURATION: "decimal_text($size)",
  CHAR: "char($length)",
  VARCHAR: "varchar($length)",
  LONGVARCHAR: "text",
  CLOB: "clob",
  DATE: "date",
  TIME: "time",
  TIMESTAMP: "timestamp",
  TIMESTAMP_UTC: "timestamp",
  TIME_WITH_TIMEZONE: "timetz",
  TIMESTAMP_WITH_TIMEZONE: "timestamptz",
  BINARY: "blob",
  VARBINARY: "blob",
  LONGVARBINARY: "blob",
  BLOB: "blob",
  OTHER: "text",
};

export function sizeOf(column: ColumnType): Required<Omit<ColumnSize, "sqlType">> {
  const isDuration = column.code === Types.DURATION;
  return {
    length: column.length ?? (column.code === Types.CHAR ? 1 : 255),
    precision: column.precision ?? (isDuration ? 21 : 19),
    scale: column.scale ?? (isDuration ? 0 : 2),
  };
}

export function sqliteTypeOf(column: ColumnType): string {
  if (column.sqlType) return column.sqlType;
  const { length, precision, scale } = sizeOf(column);
  return SQLITE_TYPES[jdbcTypeName(column.code)!]
    .replace("$length", String(length))
    .replace("$size", `${precision}, ${scale}`);
}

export function isDecimal(code: number): boolean {
  return code === Types.NUMERIC || code === Types.DECIMAL || code === Types.DURATION;
}

const KEYWORDS = new Set(
  `abort action add after all alter always analyze and as asc attach autoincrement before begin between
  by cascade case cast check collate column commit conflict constraint create cross current current_date
  current_time current_timestamp database default deferrable deferred delete desc detach distinct do drop
  each else end escape except exclude exclusive exists explain fail false filter first following for
  foreign from full generated glob group groups having if ignore immediate in index indexed initially
  inner insert instead intersect into is isnull join key last left like limit match materialized natural
  no not nothing notnull null nulls of offset on or order others outer over partition plan pragma
  preceding primary query raise range recursive references regexp reindex release rename replace
  restrict returning right rollback row rows savepoint select set table temp temporary then ties to
  transaction trigger true unbounded union unique update using vacuum values view virtual when where
  window with without`.split(/\s+/),
);

/** Quotes a table or column name where SQL needs it. */
export function quote(name: string): string {
  const isPlain = /^[a-z_]\w*$/i.test(name) && !KEYWORDS.has(name.toLowerCase());
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}
