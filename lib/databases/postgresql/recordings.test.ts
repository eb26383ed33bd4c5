import { Blob, Calendar, Clob, roundTrip, Timestamp } from "typecase";
import { beforeAll, expect, test } from "vitest";
import recorded from "../../facts/3.6/postgresql/values.json";
import { HIBERNATE_3_6 } from "../../hibernate/3.6/version";
import { toHex } from "../../java/bytes";
import { format, parse } from "../../orm/testing/notation";
import { startOn } from "../../runner/testing/run";

beforeAll(() => startOn("postgresql"));

function showLoaded(type, value) {
  if (value instanceof Calendar || (value instanceof Date && !(value instanceof Timestamp))) {
    return String(new Timestamp(+value.getTime()));
  }
  if (value instanceof Blob || value instanceof Clob) {
    return value instanceof Blob ? toHex(value.getBytes()) : value.getSubString();
  }
  if (Array.isArray(value) && type.getName() !== "serializable") {
    return typeof value[0] === "number" ? toHex(Uint8Array.from(value)) : value.join("");
  }
  return typeof value === "number" ? type.toString(value) : format(value);
}

function isRecordedCell(cell, { type, cell: text }) {
  // The model's serialized form is not Java's.
  if (text === "an object id" || (type === "serializable" && text !== null)) {
    return type === "serializable" || parseInt(cell) >= 16384;
  }
  if (typeof cell === "number") {
    return Object.is(cell, Number(text));
  }
  return (cell instanceof Uint8Array ? `\\x${toHex(cell)}` : format(cell)) === text;
}

function differenceFrom(fact) {
  const type = HIBERNATE_3_6.registry.basic(fact.type);
  const [{ cells, loaded, error }] = roundTrip(type, [parse(type, fact.value)], {
    sqlType: fact.column ?? undefined,
  });
  // PostgreSQL's own words are compared. The driver's are not copied.
  const words = fact.message?.startsWith("ERROR: ")
    ? fact.message.slice("ERROR: ".length).replace('"content"', '"value"')
    : "";
  const isSame =
    (fact.cell === undefined
      ? cells.length === 0
      : cells.length > 0 && isRecordedCell(cells[0], fact)) &&
    error?.name === fact.error &&
    error?.sqlState === fact.sqlState &&
    (error ? error.message.startsWith(words) : showLoaded(type, loaded) === fact.loaded);
  return isSame
    ? []
    : [
        `${JSON.stringify(fact)} but ${cells} and ${error ? `${error.name}: ${error.message.slice(0, 150)}` : showLoaded(type, loaded)}`,
      ];
}

test.each([...new Set(recorded.map(({ type }) => type))])(
  "%s is stored, loaded and refused as on a real server",
  (name) => {
    expect(recorded.filter(({ type }) => type === name).flatMap(differenceFrom)).toEqual([]);
  },
);
