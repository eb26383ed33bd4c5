import * as typecase from "typecase";
import { expect, test } from "vitest";
import operations from "../facts/jdk-operations.json";

const { BigDecimal, Calendar, Locale, Timestamp, TimeZone, UUID } = typecase;

// The first letter of a recorded argument says what it stands for.
const ARGUMENTS = {
  s: (text) => text,
  r: (text) => text,
  d: (text) => new BigDecimal(text),
  l: (text, javaClass) => (javaClass === Calendar ? Number(text) : BigInt(text)),
  f: Number,
  z: (text) => TimeZone.getTimeZone(text),
  t: (text) => Timestamp.valueOf(text),
  u: (text) => UUID.fromString(text),
  c: (text) => new Locale("en", text),
};

function replay(javaClass, [first, ...calls]) {
  const call = (target, [name, ...given]) => {
    const values = given.map((each) =>
      typeof each === "string" ? ARGUMENTS[each[0]](each.slice(1), javaClass) : each,
    );
    return name === "new" ? new target(...values) : target[name](...values);
  };
  const results = [];
  try {
    const subject = call(javaClass, first);
    for (const each of calls) {
      results.push(call(subject, each));
    }
    if (javaClass !== BigDecimal || calls.length === 0) {
      results.push(subject instanceof Calendar ? subject.getTimeInMillis() : subject);
    }
  } catch (error) {
    results.push(error.name);
  }
  return results.filter((result) => result !== undefined).map(String);
}

test.each([...new Set(operations.map(([name]) => name))])("random operations on %s", (name) => {
  const different = operations
    .filter(([className]) => className === name)
    .map(([, calls, java]) => ({
      calls: calls.join(" "),
      java: java.join(),
      model: replay(typecase[name], calls).join(),
    }))
    .filter(({ java, model }) => java !== model);
  expect(different.slice(0, 10)).toEqual([]);
});

test("negative decimals past 2^53 add up exactly", () => {
  const sum = new BigDecimal("-50000000.00000001").add(new BigDecimal("-50000000.00000002"));
  expect(String(sum)).toBe("-100000000.00000003");
});

test("a huge exponent is compared at once, and refused where it would be written out", () => {
  const huge = new BigDecimal("1E+999999999");
  expect(huge.compareTo(BigDecimal.TEN)).toBe(1);
  expect(() => huge.add(BigDecimal.ONE)).toThrow("more than a million digits");
});

test("the constants and exceptions are Java's", () => {
  expect([String(Locale.US), String(Locale.ROOT), Calendar.DECEMBER]).toEqual(["en_US", "", 11]);
  expect(() => new BigDecimal("x")).toThrow(typecase.IllegalArgumentException);
  expect(new typecase.MappingException("")).toBeInstanceOf(typecase.RuntimeException);
});
