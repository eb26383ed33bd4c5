// The recorder's notation for values, so that results can be compared with lib/facts as text.
import {
  BigDecimal,
  Blob,
  Calendar,
  Clob,
  Currency,
  Locale,
  Timestamp,
  TimeZone,
  URL,
  UUID,
} from "typecase";
import { fromHex, toHex } from "../../java/bytes";
import { classForName, javaNameOf } from "../../java/java-class";
import { jdbcTypeName } from "../../jdbc/types";
import { statementsOf } from "../../lab/attempt";

const PARSERS = {
  String: (text) => text,
  Character: (text) => text,
  Boolean: (text) => text === "true",
  Byte: Number,
  Short: Number,
  Integer: Number,
  Float: Number,
  Double: Number,
  Long: (text) => BigInt(text),
  BigInteger: (text) => BigInt(text),
  BigDecimal: (text) => new BigDecimal(text),
  Currency: (text) => Currency.getInstance(text),
  TimeZone: (text) => TimeZone.getTimeZone(text),
  URL: (text) => new URL(text),
  Class: classForName,
  UUID: (text) => UUID.fromString(text),
  "char[]": (text) => text.split(""),
  "Character[]": (text) => text.split(""),
  "byte[]": fromHex,
  "Byte[]": (text) => [...Int8Array.from(fromHex(text))],
  Blob: (text) => new Blob(fromHex(text)),
  Clob: (text) => new Clob(text),
  Serializable: (text) => text.split(","),
  Locale: (text) => new Locale(...text.split("/")),
  Date: (text, name) =>
    name.endsWith("timestamp")
      ? Timestamp.valueOf(text)
      : new Date(Timestamp.valueOf(text).getTime()),
  Calendar: (text) => Calendar.of(Timestamp.valueOf(text)),
};

export function parse(type, text) {
  return text === null
    ? null
    : PARSERS[type.definition.java.javaType.replace(/.*\./, "")](text, type.getName());
}

export function format(value) {
  if (value === null) {
    return null;
  }
  if (value instanceof Uint8Array) {
    return toHex(value);
  }
  if (value instanceof Locale) {
    return [value.getLanguage(), value.getCountry(), value.getVariant()].join("/");
  }
  return typeof value === "function" ? javaNameOf(value) : String(value);
}

export function formatCall({ setter, argument, cell }) {
  if (setter === "setNull") {
    return jdbcTypeName(argument);
  }
  if (setter === "setTime") {
    return cell.slice(0, 8);
  }
  return format(setter === "setBoolean" ? argument : cell);
}

/** The writes of one committed unit of work, or the name of its error. */
export function outcomeOf(factory, work) {
  try {
    const writes = statementsOf(() => factory.inTransaction(work))
      .filter(({ sql }) => !sql.startsWith("select"))
      .map(({ sql, parameters }) => ({
        sql,
        parameters: parameters.map(({ cell }) => format(cell)),
      }));
    return { writes };
  } catch (error) {
    return { error: error.name };
  }
}

/** The rows of a query, or the name of its error. */
export function resultOf(factory, hql, setParameters) {
  const show = (row) => {
    if (Array.isArray(row)) {
      return row.map(show);
    }
    return row && factory.entities.has(row.constructor)
      ? `${row.constructor.name}#${row.id}`
      : format(row);
  };
  try {
    return factory.inTransaction((session) => {
      const query = session.createQuery(hql);
      setParameters(query, session);
      return { rows: query.list().map(show) };
    });
  } catch (error) {
    return { error: error.name };
  }
}
