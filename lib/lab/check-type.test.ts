import fc from "fast-check";
import {
  BigDecimal,
  BigDecimalType,
  checkType,
  Configuration,
  CurrencyType,
  Types,
} from "typecase";
import { expect, test } from "vitest";
import { HIBERNATE_3_6 } from "../hibernate/3.6/version";
import { altered, Composite, money, Money, MONEY_TYPES, Plain } from "../orm/testing/money";
import { id, make, User } from "../orm/testing/shop";
import { holdable } from "./testing/arbitraries";

const samples = () => [
  money("19.90", "EUR"),
  money("19.9", "EUR"),
  money("19.90", "USD"),
  money("5", "JPY"),
];
const failed = (...input) => checkType(...input).filter(({ passed }) => !passed);
const rulesOf = (findings) => findings.map(({ rule }) => rule);

class Json extends Plain {
  sqlTypes = () => [Types.VARCHAR];
  returnedClass = () => Object;
  equals = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  deepCopy = (value) => structuredClone(value);
  nullSafeSet = (st, value, index) => st.setString(index, value && JSON.stringify(value));
  nullSafeGet = (rs, [name]) => JSON.parse(rs.getString(name));
}
const documents = () => [{ size: { sides: [1, 2] } }, { size: { sides: [] } }];

// Hibernate 3.6 compares Byte[] by identity, so these two really write on every flush: see library-sessions.json.
const FAULTY_IN_HIBERNATE = ["wrapper-binary", "wrapper_materialized_blob"];

test.each(
  HIBERNATE_3_6.registry.types.map((type) => type.getName()).filter((name) => name !== "object"),
)("built-in %s", (name) => {
  expect(rulesOf(failed(name, fc.sample(holdable(name), 8)))).toEqual(
    FAULTY_IN_HIBERNATE.includes(name) ? ["equals", "phantom update"] : [],
  );
});

test("built-in object", () => {
  const configuration = new Configuration().addEntity(User, { id, properties: { name: "string" } });
  expect(
    failed("object", [make(User, { id: 1n }), make(User, { id: 2n })], { configuration }),
  ).toEqual([]);
});

test("correct types get no failure", () => {
  const immutable = { isMutable: () => false, deepCopy: (value) => value };
  const refusesChange = { setPropertyValue: () => expect.unreachable() };
  for (const type of [
    new Plain(),
    new Composite(),
    altered(Plain, immutable),
    altered(Composite, { ...immutable, ...refusesChange }),
    MONEY_TYPES.ClaimsImmutable,
  ]) {
    expect(failed(type, samples())).toEqual([]);
  }
  expect(failed(new Json(), documents())).toEqual([]);
});

test("a shared constant is no shared state, and is left unchanged", () => {
  const RED = { name: "red" };
  const type = altered(Json, {
    deepCopy: (value) => value && { ...value },
    nullSafeGet: (rs, [name]) =>
      rs.getString(name) && { ...JSON.parse(rs.getString(name)), colour: RED },
  });
  expect(failed(type, [{ size: 1, colour: RED }])).toEqual([]);
  expect(RED).toEqual({ name: "red" });
});

const plain = new Plain();

test.each([
  [
    ["round trip"],
    /came back as/,
    altered(Plain, {
      nullSafeSet: (st, value, i) =>
        plain.nullSafeSet(
          st,
          value && new Money(value.amount.setScale(0, "UP"), value.currency),
          i,
        ),
    }),
  ],
  [
    ["round trip"],
    /Saving null threw TypeError/,
    altered(Plain, {
      nullSafeSet: (st, value, i) =>
        plain.nullSafeSet(st, new Money(value.amount, value.currency), i),
    }),
  ],
  [
    ["columns"],
    /declared INTEGER, but is bound with setBigDecimal/,
    altered(Plain, { sqlTypes: () => [Types.INTEGER, Types.VARCHAR] }),
  ],
  [
    ["round trip", "columns"],
    /left parameter 6 unset/,
    altered(Plain, { sqlTypes: () => [Types.NUMERIC, Types.VARCHAR, Types.VARCHAR] }),
  ],
  [
    ["round trip", "columns"],
    /never read names\[1\]/,
    altered(Plain, {
      nullSafeGet: (rs, [name]) => rs.getString(name) && money(rs.getString(name), "EUR"),
    }),
  ],
  [
    ["equals", "lost update"],
    /stored differently/,
    altered(Plain, { equals: (a, b) => (a && b ? a.amount.compareTo(b.amount) === 0 : a === b) }),
  ],
  [
    ["equals"],
    /the other way round/,
    altered(Plain, {
      equals: (a, b) => plain.equals(a, b) && !(a?.amount.scale() < b?.amount.scale()),
    }),
  ],
  [
    ["equals"],
    /threw TypeError/,
    altered(Plain, {
      equals: (a, b) =>
        a === b || (a.currency === b.currency && a.amount.compareTo(b.amount) === 0),
    }),
  ],
  [
    ["equals", "phantom update"],
    /not touched, yet the flush sent: update/,
    MONEY_TYPES.IdentityEquals,
  ],
  [
    ["hashCode"],
    /hash codes are/,
    altered(Plain, { hashCode: (value) => value.amount.hashCode() }),
  ],
  [["deepCopy", "lost update"], /value.amount was changed in place/, MONEY_TYPES.SharedCopy],
  [
    ["assemble"],
    /assembled as/,
    altered(Plain, {
      disassemble: (value) => value && String(value.amount),
      assemble: (text) => text && money(text, "EUR"),
    }),
  ],
  [["replace"], /replace\(/, altered(Plain, { replace: (_original, target) => target })],
  [
    ["property order"],
    /order of the names/,
    altered(Composite, { getPropertyNames: () => ["currency", "amount"] }),
  ],
  [
    ["property order"],
    /1 property names/,
    altered(Composite, { getPropertyNames: () => ["amount"] }),
  ],
  [
    ["columns", "property order"],
    /order of the types/,
    altered(Composite, {
      getPropertyTypes: () => [CurrencyType.INSTANCE, BigDecimalType.INSTANCE],
    }),
  ],
  [
    ["property order"],
    /setter uses another order/,
    altered(Composite, {
      setPropertyValue: (value, i, part) => {
        value[i ? "amount" : "currency"] = part;
      },
    }),
  ],
])("a broken type fails %j: %s", (rules, evidence, type) => {
  const findings = failed(type, samples());
  expect(rulesOf(findings)).toEqual(rules);
  expect(findings.map((finding) => finding.evidence).join("\n")).toMatch(evidence);
  for (const { fix } of findings) {
    expect(fix).toMatch(/\w\.$/);
  }
});

test("a copy that shares a part two levels down loses an update", () => {
  const findings = failed(
    altered(Json, { deepCopy: (value) => value && { size: { ...value.size } } }),
    documents(),
  );
  expect(rulesOf(findings)).toEqual(["deepCopy", "lost update"]);
  expect(findings[0].evidence).toContain("shares value.size.sides");
});

test("samples are required, and are not changed", () => {
  expect(() => checkType("string", [null])).toThrow("at least one sample");
  const given = samples();
  checkType(MONEY_TYPES.SharedCopy, given);
  expect(given.map(String)).toEqual(samples().map(String));
  expect(failed("big_decimal", [new BigDecimal("1.0"), new BigDecimal("1.00")])).toEqual([]);
});
