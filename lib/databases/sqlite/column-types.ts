import type { ColumnType } from "../../jdbc/column";
import { jdbcTypeName, type JdbcTypeName } from "../../jdbc/types";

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

export function columnType(column: ColumnType): string {
  return SQLITE_TYPES[jdbcTypeName(column.code)!]
    .replace("$length", String(column.length))
    .replace("$size", `${column.precision}, ${column.scale}`);
}
