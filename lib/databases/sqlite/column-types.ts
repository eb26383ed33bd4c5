import type { ColumnType } from "../../jdbc/column";
import { jdbcTypeName, type JdbcTypeName } from "../../jdbc/types";
import { quote } from "./quoting";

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

const FIRST_CONSTRAINT =
  /\s+(?=(default|not\s+null|null|check|collate|unique|references|primary|generated|as|constraint)\b)/i;
const PLAIN_TYPE = /^[\w\s]+(\(\s*[+-]?\d+\s*(,\s*[+-]?\d+\s*)?\))?\s*$/;

/** SQLite takes a size only at the end of a type, so `timestamp(3) with time zone` needs quotes. */
export function typeInDdl(written: string): string {
  const end = FIRST_CONSTRAINT.exec(written)?.index ?? written.length;
  const type = written.slice(0, end);
  const isPlain = PLAIN_TYPE.test(type) && !/\b(set|to)\b/i.test(type);
  return (isPlain ? type : quote(type)) + written.slice(end);
}

export function columnType(column: ColumnType): string {
  return SQLITE_TYPES[jdbcTypeName(column.code)!]
    .replace("$length", String(column.length))
    .replace("$size", `${column.precision}, ${column.scale}`);
}
