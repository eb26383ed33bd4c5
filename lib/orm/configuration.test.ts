import {
  BigDecimal,
  BigDecimalType,
  Configuration,
  list,
  manyToOne,
  roundTrip,
  set,
  StringType,
  Types,
} from "typecase";
import { describe, expect, test } from "vitest";
import overrides from "../facts/3.6/overrides.json";
import { environment } from "./environment";
import { Note } from "./events";
import { altered, Composite, money, Money, Plain } from "./testing/money";
import { outcomeOf } from "./testing/notation";
import { Address, id, make, mapShop, Membership, Product, User } from "./testing/shop";

class CustomString extends StringType {}

class BasicMoney {
  getRegistrationKeys() {
    return [Money];
  }
  sqlTypes() {
    return [Types.NUMERIC, Types.VARCHAR];
  }
  getReturnedClass() {
    return Money;
  }
  parts(session) {
    return ["big_decimal", "currency"].map((key) =>
      session.getFactory().getTypeResolver().basic(key),
    );
  }
  nullSafeGet(rs, names, session) {
    return new Money(
      ...this.parts(session).map((type, i) => type.nullSafeGet(rs, names[i], session)),
    );
  }
  nullSafeSet(st, value, index, settable, session) {
    this.parts(session).forEach(
      (type, i) =>
        settable[i] && type.nullSafeSet(st, Object.values(value)[i], index++, [true], session),
    );
  }
}

const withProperty = (price, configuration = new Configuration()) =>
  configuration.addEntity(User, { id, properties: { price } }).buildSessionFactory();

describe("overrides", () => {
  test.each(overrides)("registered $registered", ({ registered, ...expected }) => {
    const configuration = new Configuration().registerTypeOverride(new Composite(), ["money"]);
    const isEarly = registered === "before addResource";
    const notes = environment().events.capture(Note, () => {
      if (isEarly) {
        configuration.registerTypeOverride(new CustomString());
      }
      mapShop(configuration);
      if (registered === "after buildMappings") {
        configuration.buildSessionFactory();
      }
      if (!isEarly) {
        configuration.registerTypeOverride(new CustomString());
      }
    });
    const factory = configuration.buildSessionFactory();
    const typeOf = (entity, path) =>
      factory.getClassMetadata(entity).getPropertyType(path).constructor.name;
    expect({
      namedType: typeOf(Product, "sku"),
      inferredType: typeOf(User, "name"),
      insideComponent: typeOf(Product, "origin.city"),
    }).toEqual(expected);
    expect(notes).toHaveLength(isEarly ? 0 : 1);
  });

  test("a built factory never changes", () => {
    const configuration = new Configuration();
    const factory = withProperty("string", configuration);
    configuration.registerTypeOverride(new CustomString());
    expect(factory.getTypeResolver().basic("string")).toBe(StringType.INSTANCE);
  });

  test("a BasicType that asks the registry honours an override", () => {
    class Rounded extends BigDecimalType {
      set(st, value, index) {
        super.set(st, value.setScale(0, "HALF_UP"), index);
      }
    }
    const configuration = new Configuration()
      .registerTypeOverride(new BasicMoney())
      .registerTypeOverride(new Rounded());
    expect(roundTrip(Money, [money("19.90", "EUR")], { configuration })[0].cells).toEqual([
      "20",
      "EUR",
    ]);
  });
});

test("a property that names no type finds the one registered under its class", () => {
  class Offer {
    price = money("0", "EUR");
  }
  const factory = new Configuration()
    .registerTypeOverride(new BasicMoney())
    .addEntity(Offer, { id, properties: { price: { columns: ["a", "c"] } } })
    .buildSessionFactory();
  expect(factory.getClassMetadata(Offer).getPropertyType("price").getName()).toBe("BasicMoney");
});

test("a formula's settable flag is false", () => {
  const factory = withProperty({
    type: new BasicMoney(),
    columns: ["amount", { formula: "'EUR'" }],
  });
  const { writes } = outcomeOf(factory, (s) =>
    s.save(make(User, { id: 1n, price: money("5.00", "USD") })),
  );
  expect(writes).toEqual([
    { sql: "insert into User (amount, id) values (?, ?)", parameters: ["5.00", "1"] },
  ]);
  expect(String(factory.inTransaction((s) => s.get(User, 1n).price))).toBe("5.00 EUR");
});

test("a class with no type falls back to serializable, with a note", () => {
  const [event] = environment().events.capture(Note, () => withProperty(Address));
  expect(event.text).toContain("User.price falls back to serializable");
});

test.each([
  ["big_decmal", 'No type is registered under "big_decmal". Did you mean "big_decimal"?'],
  [altered(Plain, { deepCopy: undefined }), "Plain lacks deepCopy(), which a UserType needs."],
  [altered(Plain, { sqlTypes: () => ["NUMERIC"] }), "one code from Types for each column"],
  [
    { type: new Plain(), columns: ["one"] },
    "wrong number of columns: Plain needs 2, and the mapping names 1",
  ],
  [{ type: "string", lenght: 3 }, 'no option "lenght". Did you mean "length"?'],
  [{ type: "string", length: -1 }, "must be a whole number from 1"],
  [{ type: "string", column: "ID" }, "maps the column id twice"],
  [{}, "names no type"],
  [manyToOne(Address), "cannot be the target of an association"],
  [manyToOne(User, { cascade: "al" }), 'Did you mean "all"?'],
  [
    set({ key: "k", element: list({ key: "j", index: "i", element: "string" }) }),
    "a collection of collections",
  ],
])("mapping %j is refused", (mapping, message) =>
  expect(() => withProperty(mapping)).toThrow(message),
);

test("a property-ref must name a unique property", () => {
  const configuration = new Configuration()
    .addEntity(Membership, { id, properties: { user: manyToOne(User, { propertyRef: "name" }) } })
    .addEntity(User, { id, properties: { name: "string" } });
  expect(() => configuration.buildSessionFactory()).toThrow("unique: true");
});

test("a BigDecimal from a number is exact, as in Java", () => {
  expect(String(new BigDecimal(0.1))).toBe(
    "0.1000000000000000055511151231257827021181583404541015625",
  );
  expect([BigDecimal.valueOf(0.1), BigDecimal.valueOf(1990n, 2)].map(String)).toEqual([
    "0.1",
    "19.90",
  ]);
  expect(() => new BigDecimal("1.005").setScale(2)).toThrow(
    expect.objectContaining({ name: "ArithmeticException" }),
  );
});
