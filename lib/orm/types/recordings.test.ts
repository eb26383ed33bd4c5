import { describe, expect, test } from "vitest";
import registry from "../../facts/registry.json";
import later from "../../facts/hibernate-7.json";
import inTransaction from "../../facts/values-in-transaction.json";
import values from "../../facts/values.json";
import { PreparedStatement } from "../jdbc/prepared-statement";
import { ResultSet } from "../jdbc/result-set";
import { jdbcTypeName } from "../jdbc/types";
import { format, formatCall, parse } from "../testing/notation";
import { fromHex } from "../values/bytes";
import { BUILT_IN_TYPES, TypeRegistry } from "./registry";

describe("the registry", () => {
  test.each(registry)("$name", (fact) => {
    const type = TypeRegistry.STANDARD.basic(fact.name);
    expect({
      name: type.getName(),
      class: `org.hibernate.type.${type.constructor.name}`,
      keys: type.getRegistrationKeys().toSorted(),
      javaType: type.definition?.java.javaType ?? "java.lang.Object",
      jdbcCodes: type.sqlTypes(),
      jdbcTypes: type.sqlTypes().map(jdbcTypeName),
      mutable: type.isMutable(),
    }).toEqual({ ...fact, versionable: undefined, columnTypes: undefined });
    for (const key of fact.keys) expect(TypeRegistry.STANDARD.basic(key)).toBe(type);
  });

  test("has 51 types and 87 keys from 3.6, and nine later ones as Hibernate 7 registers them", () => {
    expect([registry.length, registry.flatMap(({ keys }) => keys).length]).toEqual([51, 87]);
    const added = BUILT_IN_TYPES.filter(
      (type) => !registry.some(({ name }) => name === type.getName()),
    );
    expect(added).toHaveLength(9);
    for (const type of added) {
      expect(later.added).toContainEqual({
        name: type.getName(),
        javaType: type.definition.java.javaType,
        jdbcType: jdbcTypeName(type.sqlType()),
        keys: type.getRegistrationKeys(),
      });
    }
  });
});

const OPERATIONS = {
  bind(type, { value }) {
    const st = new PreparedStatement(true);
    type.nullSafeSet(st, parse(type, value), 1);
    return { setter: st.parameters[0].setter, argument: formatCall(st.parameters[0]) };
  },
  read(type, { stored }) {
    const rs = new ResultSet(["value"], []);
    rs.row = [
      stored !== null && /BINARY/.test(jdbcTypeName(type.sqlType())) ? fromHex(stored) : stored,
    ];
    return format(type.nullSafeGet(rs, "value"));
  },
  equal: (type, { values: [a, b] }) => type.isEqual(parse(type, a), parse(type, b)),
  copy(type, { value }) {
    const original = parse(type, value);
    const copy = type.deepCopy(original);
    return { same: copy === original, equal: type.isEqual(original, copy) };
  },
};

function outcome(fact) {
  try {
    return { result: OPERATIONS[fact.op](TypeRegistry.STANDARD.basic(fact.type), fact) };
  } catch (error) {
    return { error: error.name };
  }
}

// Java prints 1.0E7 where JavaScript prints 10000000, so floating-point arguments are compared as numbers.
function expected({ result, error }) {
  if (!/^set(Float|Double)$/.test(result?.setter)) return { result, error };
  const number =
    result.setter === "setFloat" ? Math.fround(result.argument) : Number(result.argument);
  return { result: { ...result, argument: String(number) } };
}

// The cases that the model does not follow. Outside a transaction, Hibernate gives its connection back
// before it fills a new LOB, and H2 refuses. The model has no connection to lose.
const failsOutsideTransaction = (fact) => fact.error === "JDBCException";
const titled = (facts) =>
  facts.map((fact) => [
    `${fact.type} ${fact.op} ${JSON.stringify(fact.value ?? fact.stored ?? fact.values ?? null)}`,
    fact,
  ]);

describe("recorded values", () => {
  test.each(titled([...values.filter((fact) => !failsOutsideTransaction(fact)), ...inTransaction]))(
    "%s",
    (_, fact) => {
      expect(outcome(fact)).toEqual(expected(fact));
    },
  );

  test.each(titled(values.filter(failsOutsideTransaction)))(
    "%s binds as it does inside a transaction",
    (_, fact) => {
      const twin = inTransaction.find(
        ({ type, op, value }) => type === fact.type && op === fact.op && value === fact.value,
      );
      expect(outcome(fact)).toEqual({ result: twin.result });
    },
  );

  test("binding -0.0 keeps the sign", () => {
    const st = new PreparedStatement(true);
    TypeRegistry.STANDARD.basic("double").nullSafeSet(st, -0, 1);
    expect(st.cells).toEqual([-0]);
  });
});
