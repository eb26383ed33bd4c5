import { note, noteLeniency } from "../../java/notes";
import type { ColumnType } from "../../jdbc/column";
import type { Dialect } from "../../jdbc/dialect";
import { DatabaseError } from "../../jdbc/driver";
import { jdbcTypeName, Types, type JdbcTypeName } from "../../jdbc/types";
import { POSTGRESQL_CELLS } from "./cells";

/** The columns of Hibernate 3.6's PostgreSQLDialect. */
const COLUMN_TYPES: Partial<Record<JdbcTypeName, string>> = {
  BIT: "bool",
  TINYINT: "int2",
  SMALLINT: "int2",
  INTEGER: "int4",
  BIGINT: "int8",
  FLOAT: "float4",
  DOUBLE: "float8",
  NUMERIC: "numeric($size)",
  CHAR: "char(1)",
  VARCHAR: "varchar($length)",
  LONGVARCHAR: "text",
  CLOB: "text",
  DATE: "date",
  TIME: "time",
  TIMESTAMP: "timestamp",
  BINARY: "bytea",
  VARBINARY: "bytea",
  LONGVARBINARY: "bytea",
  BLOB: "oid",
  OTHER: "uuid",
  // For the java.time types, which came after 3.6.
  DURATION: "numeric($size)",
  TIMESTAMP_UTC: "timestamptz",
  TIME_WITH_TIMEZONE: "timetz",
  TIMESTAMP_WITH_TIMEZONE: "timestamptz",
};

/** JDBC types that the dialect of 3.6 has no column for. */
const UNMAPPED: Partial<Record<JdbcTypeName, string>> = {
  BOOLEAN: "bool",
  REAL: "float4",
  DECIMAL: "numeric($size)",
};

const RESERVED = new Set(
  `all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate
  collation column concurrently constraint create cross current_catalog current_date current_role
  current_schema current_time current_timestamp current_user default deferrable desc distinct do else end
  except false fetch for foreign freeze from full grant group having ilike in initially inner intersect
  into is isnull join lateral leading left like limit localtime localtimestamp natural not notnull null
  offset on only or order outer overlaps placing primary references returning right select session_user
  similar some symmetric system_user table tablesample then to trailing true union unique user using
  variadic verbose when where window with`.split(/\s+/),
);

export function quoteExactly(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function quote(name: string): string {
  if (RESERVED.has(name.toLowerCase())) {
    note(
      `"${name}" is a reserved word in PostgreSQL, so it is quoted here. Hibernate quotes it only if the mapping has it in backticks, and otherwise fails with SQLGrammarException.`,
    );
    return quoteExactly(name.toLowerCase());
  }
  return /^[a-z_]\w*$/i.test(name) ? name : quoteExactly(name);
}

function columnType({ code, length, precision, scale }: ColumnType): string {
  const name = jdbcTypeName(code)!;
  if (UNMAPPED[name]) {
    noteLeniency(
      `Types.${name} with no sqlType`,
      `MappingException, "No Dialect mapping for JDBC type: ${code}"`,
    );
  }
  return (COLUMN_TYPES[name] ?? UNMAPPED[name])!
    .replace("$length", String(length))
    .replace("$size", `${precision}, ${scale}`);
}

export const POSTGRESQL_DIALECT = Object.freeze<Dialect>({
  quote,
  columnType,
  typeInDdl: (type) => type,
  indexesFor: () => [],
  addsForeignKeysLater: true,
  identityColumn: ({ code }) => `${code === Types.BIGINT ? "bigserial" : "serial"} primary key`,
  identityValue: undefined,
  highestId: (column) => `max(cast(${column} as int8))`,
  placeholder: (position) => `$${position}`,
  never: "false",
  backslashEscape: "",
  limit: (most, skipped) => (skipped ? `limit ${most} offset ${skipped}` : `limit ${most}`),
  comparable: (sql) => sql,
  aggregate: (name, sql) => `${name}(${sql})`,
  numberLiteral: (text) => text,
  // In the text itself, where it takes the type of what it is compared with. A parameter would be a varchar.
  stringLiteral: (text) => quoteText(text),
  isEqualityExact: () => true,
  afterError: (sql) =>
    /^\s*rollback\b/i.test(sql)
      ? undefined
      : DatabaseError.ofState(
          "current transaction is aborted, commands ignored until end of transaction block",
          "25P02",
          sql,
        ),
  cells: POSTGRESQL_CELLS,
  // The run itself shows what PostgreSQL does.
  warningFor: () => undefined,
});
