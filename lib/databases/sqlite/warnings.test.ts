import { BigDecimal, roundTrip, Timestamp, UUID } from "typecase";
import { expect, test } from "vitest";
import facts from "../../facts/postgresql.json";
import { postgresqlOutcome } from "./warnings";

const isNumber = (column) => /^(numeric|float)/.test(column);

test.each(facts)("PostgreSQL's $column given $value", ({ column, value, stored, sqlState }) => {
  const sent = column === "uuid" ? String(UUID.fromString(value)) : value;
  const outcome = postgresqlOutcome(column, sent) ?? { stored: sent };
  expect(outcome.sqlState).toBe(sqlState);
  if (stored && isNumber(column)) {
    expect(new BigDecimal(outcome.stored).compareTo(new BigDecimal(stored))).toBe(0);
  } else {
    expect(outcome.stored).toBe(stored);
  }
});

test.each([
  ["big_decimal", new BigDecimal("1.2345"), {}, "numeric(19, 2) keeps 1.23."],
  ["big_decimal", new BigDecimal("1.2345"), { scale: 4 }, undefined],
  ["big_decimal", new BigDecimal("19.900"), {}, undefined],
  ["big_decimal", new BigDecimal("1E+999999999"), {}, "22003"],
  ["big_decimal", new BigDecimal("123.4"), { precision: 4 }, "numeric(4, 2) refuses"],
  ["big_integer", 10n ** 17n, {}, "22003"],
  ["string", "x".repeat(255), {}, undefined],
  ["string", "x".repeat(256), {}, "varchar(255) refuses 256 characters"],
  ["string", "abcd", { length: 3 }, "varchar(3) refuses"],
  ["string", "a\0b", {}, "null character"],
  ["text", "x".repeat(256), {}, undefined],
  ["binary", new Uint8Array(256), {}, "256 bytes do not fit varbinary(255)"],
  [
    "timestamp",
    Timestamp.valueOf("2011-01-21 21:18:00.123456789"),
    {},
    "keeps microseconds: 2011-01-21 21:18:00.123457.",
  ],
  ["timestamp", Timestamp.valueOf("2011-01-21 21:18:00.123456"), {}, undefined],
  [
    "timestamp",
    Timestamp.valueOf("2011-01-21 21:18:00.6"),
    { sqlType: "timestamp(0)" },
    "keeps 2011-01-21 21:18:01.",
  ],
])("warning %#: %s", (type, value, options, warning) => {
  const [trip] = roundTrip(type, [value], options);
  expect(trip.verdict).toBe("identical");
  expect(trip.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});
