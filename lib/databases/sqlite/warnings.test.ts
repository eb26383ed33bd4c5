import fc from "fast-check";
import { BigDecimal, roundTrip, Timestamp } from "typecase";
import { expect, test } from "vitest";
import { startOn } from "../../runner/testing/run";

const decimals = fc
  .tuple(fc.bigInt(-99999999n, 99999999n), fc.integer({ min: -2, max: 6 }))
  .map((parts) => BigDecimal.valueOf(...parts));
const texts = fc.string({ unit: fc.constantFrom("a", "a", " ", " ", "😀", "\0"), maxLength: 5 });
const moments = fc
  .tuple(fc.constantFrom("21:18:00", "23:59:59"), fc.stringMatching(/^[0459]{1,9}$/))
  .map(([time, fraction]) => Timestamp.valueOf(`2011-01-21 ${time}.${fraction}`));

test.each([
  ["big_decimal", decimals, { precision: 6 }],
  ["big_decimal", decimals, { sqlType: "numeric(7)" }],
  ["string", texts, { length: 3 }],
  ["materialized_clob", texts, {}],
  ["timestamp", moments, {}],
  ["timestamp", moments, { sqlType: "timestamp(2)" }],
  ["double", fc.double({ min: 1, max: 9, noNaN: true }), {}],
])(
  "%s, case %#: a warning says just what PostgreSQL does, and none is missing",
  async (type, arbitrary, options) => {
    const values = fc.sample(arbitrary, 60);
    await startOn("postgresql");
    const real = roundTrip(type, values, options);
    await startOn("sqlite");
    for (const [i, { warnings }] of roundTrip(type, values, options).entries()) {
      const { error, verdict, cells } = real[i];
      if (error) {
        expect(warnings.join(), String(values[i])).toMatch(
          error.sqlState === "22021" ? "null character" : error.sqlState,
        );
      } else if (verdict === "changed") {
        const kept = /keeps (?:microseconds: )?"?(.*?)"?\.$/.exec(warnings.join())?.[1];
        expect(kept, String(values[i])).toBe(cells[0]);
      } else {
        expect(warnings, String(values[i])).toEqual([]);
      }
    }
  },
);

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
