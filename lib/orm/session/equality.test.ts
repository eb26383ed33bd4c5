import {
  BigDecimal,
  component,
  ConstraintViolationException,
  list,
  Locale,
  manyToOne,
  map,
  PropertyValueException,
  roundTrip,
  set,
  UUID,
  Configuration,
} from "typecase";
import { expect, test } from "vitest";
import { Box, box, log, Plain } from "../testing/box-types";
import { first, notesOf, statements } from "../testing/questions";
import { holding, thing, Thing } from "../testing/thing";

const content = (type) => ({ properties: { content: type } });
const uuid = () => UUID.fromString("1-2-3-4-5");

test("a loaded set and a loaded map find an equal key, and stay plain", () => {
  const sets = holding(content(set({ key: "k", element: "uuid-char" })), [
    thing(1n, new Set([uuid(), uuid()])),
  ]);
  const loaded = sets.inTransaction(first).content;
  expect(loaded).toStrictEqual(new Set([uuid()]));
  expect([loaded.has(uuid()), loaded.add(uuid()).size, loaded.delete(uuid()), loaded.size]).toEqual(
    [true, 1, true, 0],
  );

  const maps = holding(content(map({ key: "k", mapKey: "locale", element: "string" })), [
    thing(1n, new Map([[Locale.US, "a"]])),
  ]);
  const change = (s) => first(s).content.set(new Locale("en", "US"), "b");
  expect(statements(maps, change)).toMatch(/^\[select, select, update [^,]+ \[b, 1, en_US\]\]$/);
});

test("a list that ends in an empty component keeps its length", () => {
  const mapping = content(
    list({ key: "k", index: "i", element: component(Box, { text: "string" }) }),
  );
  const factory = holding(mapping, [thing(1n, [box("a"), new Box(null)])]);
  expect(factory.inTransaction(first).content).toEqual([box("a"), null]);
});

test("a null component is refused when one of its parts is not null", () => {
  const mapping = content(component(Box, { text: { type: "string", notNull: true } }));
  expect(() => holding(mapping, [thing(1n)])).toThrow(PropertyValueException);
});

test.each([
  ["1.5", "1.50"],
  ["100", "1E+2"],
  ["0", "0.00"],
])("%s and %s are one key", (a, b) => {
  const [one, other] = [a, b].map((text) => new BigDecimal(text));
  const unique = content({ type: "big_decimal", unique: true });
  expect(() => holding(unique, [thing(1n, one), thing(2n, other)])).toThrow(
    ConstraintViolationException,
  );
  const factory = holding({ id: { name: "id", type: "big_decimal" } }, [thing(one)]);
  expect(String(factory.inTransaction((s) => s.get(Thing, other)).id)).toBe(a);
});

test("decimals that differ in sign, size or the last of many digits are different keys", () => {
  const texts = ["1.5", "-1.5", "15", "0.15", "12345678901234567.89", "12345678901234567.88"];
  const things = texts.map((text, i) => thing(BigInt(i), new BigDecimal(text)));
  const factory = holding(content({ type: "big_decimal", unique: true }), things);
  expect(factory.inTransaction((s) => s.createQuery("from Thing").list())).toHaveLength(6);
});

test("removing from a set searches an index, and compares no pairs", () => {
  const boxes = Array.from({ length: 26 }, (_, i) => box(String.fromCharCode(97 + i)));
  const factory = holding(content(set({ table: "part", key: "k", element: new Plain() })), [
    thing(1n, new Set(boxes)),
  ]);
  factory.inTransaction((s) => {
    const [[, , , plan]] = s
      .createSQLQuery("explain query plan delete from part where k=1 and elt='a'")
      .list();
    expect(plan).toContain("(elt=? AND k=?)");
    first(s).content.delete(box("a"));
    log.calls = [];
  });
  expect(log.calls.filter((call) => call.includes("="))).toHaveLength(2 * 25);
});

test("many identifiers without a hashCode are still found, with a note", () => {
  const type = Object.assign(new Plain(), {
    hashCode: undefined,
    equals: (a, b) => a.text === b.text,
  });
  const session = holding({ id: { name: "id", type } }).openSession();
  const things = Array.from({ length: 1100 }, (_, i) => thing(box(String(i))));
  expect(notesOf(() => things.forEach((each) => session.save(each)))).toContain("Add a hashCode");
  expect(session.get(Thing, box("7"))).toBe(things[7]);
});

test("a class of a script is not taken for another of the same name", () => {
  class Duration {
    seconds = 1;
  }
  expect(roundTrip(Duration, [new Duration()])[0].verdict).toBe("identical");
  const [Mine, Yours] = [0, 1].map(() => class Money {});
  const resolver = new Configuration().registerTypeOverride(new Plain(), [Mine]).getTypeResolver();
  expect(resolver.basic("Money")).toBe(resolver.basic(Mine));
  expect(() => resolver.basic(Yours)).toThrow("No type is registered");
});

test("each operation cascades along 5,000 references", () => {
  const factory = holding(content(manyToOne(Thing, { cascade: "all" })));
  let head = null;
  for (let id = 5000n; id > 0n; id--) {
    head = thing(id, head);
  }
  const count = (s) => s.createQuery("select count(*) from Thing").uniqueResult();
  factory.inTransaction((s) => s.save(head));
  factory.inTransaction((s) => s.evict(s.merge(head)));
  expect(factory.inTransaction(count)).toBe(5000n);
  factory.inTransaction((s) => s.delete(first(s)));
  expect(factory.inTransaction(count)).toBe(0n);
});
