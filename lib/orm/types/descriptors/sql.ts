import type { PreparedStatement } from "../../../jdbc/prepared-statement";
import type { ResultSet } from "../../../jdbc/result-set";
import { Types } from "../../../jdbc/types";
import { Calendar } from "../../../java/calendar";
import { Blob, Clob } from "../../../java/lobs";
import { OffsetTime } from "../../../java/offsets";
import { Temporal } from "../../../java/temporal";
import { TimeZone } from "../../../java/time-zone";
import { UUID } from "../../../java/uuid";

/** How one JDBC type is bound and extracted. `W` is the value that JDBC is handed. */
export interface SqlDescriptor<W> {
  readonly code: number;
  bind(st: PreparedStatement, index: number, value: W): void;
  extract(rs: ResultSet, name: string): W | null;
}

type Accessor = Exclude<
  keyof PreparedStatement extends infer K ? (K extends `set${infer A}` ? A : never) : never,
  "Null" | "Object"
>;
type ValueOf<A extends Accessor> = NonNullable<Parameters<PreparedStatement[`set${A}`]>[1]>;

function through<A extends Accessor>(code: number, accessor: A): SqlDescriptor<ValueOf<A>> {
  const setter = `set${accessor}` as const;
  const getter = `get${accessor}` as const;
  return {
    code,
    bind: (st, index, value) => st[setter](index, value as never),
    extract: (rs, name) => rs[getter](name) as ValueOf<A> | null,
  };
}

function asObject<W>(code: number, parse: (text: string) => W): SqlDescriptor<W> {
  return {
    code,
    bind: (st, index, value) => st.setObject(index, value),
    extract(rs, name) {
      const text = rs.getString(name);
      return text === null ? null : parse(text);
    },
  };
}

export const BIT = through(Types.BIT, "Boolean");
export const TINYINT = through(Types.TINYINT, "Byte");
export const SMALLINT = through(Types.SMALLINT, "Short");
export const INTEGER = through(Types.INTEGER, "Int");
export const BIGINT = through(Types.BIGINT, "Long");
export const FLOAT = through(Types.FLOAT, "Float");
export const DOUBLE = through(Types.DOUBLE, "Double");
export const NUMERIC = through(Types.NUMERIC, "BigDecimal");
export const DURATION = through(Types.DURATION, "BigDecimal");
export const CHAR = through(Types.CHAR, "String");
export const VARCHAR = through(Types.VARCHAR, "String");
export const LONGVARCHAR = through(Types.LONGVARCHAR, "String");
export const DATE = through(Types.DATE, "Date");
export const TIME = through(Types.TIME, "Time");
export const TIMESTAMP = through(Types.TIMESTAMP, "Timestamp");
export const BINARY = through(Types.BINARY, "Bytes");
export const VARBINARY = through(Types.VARBINARY, "Bytes");
export const LONGVARBINARY = through(Types.LONGVARBINARY, "Bytes");

export const POSTGRES_UUID = asObject(Types.OTHER, (text) => UUID.fromString(text));
export const TIME_WITH_TIMEZONE = asObject(Types.TIME_WITH_TIMEZONE, (text) =>
  OffsetTime.parse(text),
);
export const TIMESTAMP_WITH_TIMEZONE = asObject(Types.TIMESTAMP_WITH_TIMEZONE, (text) =>
  Temporal.Instant.from(text).toZonedDateTimeISO(text),
);

export const BLOB: SqlDescriptor<Uint8Array> = {
  code: Types.BLOB,
  bind: (st, index, bytes) => st.setBlob(index, new Blob(bytes)),
  extract: (rs, name) => rs.getBlob(name)?.getBytes() ?? null,
};

/** Hibernate binds the bytes themselves where the database lets it. */
export const BLOB_AS_BYTES: SqlDescriptor<Uint8Array> = {
  ...BLOB,
  bind: (st, index, bytes) =>
    st.format.hasLargeObjects ? BLOB.bind(st, index, bytes) : st.setBytes(index, bytes),
};

export const CLOB: SqlDescriptor<string> = {
  code: Types.CLOB,
  bind: (st, index, text) => st.setClob(index, new Clob(text)),
  extract: (rs, name) => rs.getClob(name)?.getSubString() ?? null,
};

const UTC = Calendar.of(new Date(0), TimeZone.getTimeZone("UTC"));

export const TIMESTAMP_UTC: SqlDescriptor<Date> = {
  code: Types.TIMESTAMP_UTC,
  bind: (st, index, value) => st.setTimestamp(index, value, UTC),
  extract: (rs, name) => rs.getTimestamp(name, UTC),
};
