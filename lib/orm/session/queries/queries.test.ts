import { BigDecimal, DateType, manyToOne, roundTrip, Types } from "typecase";
import { describe, expect, test } from "vitest";
import { Box, box, Plain } from "../../testing/box-types";
import { notesOf } from "../../testing/questions";
import { holding, thing, Thing } from "../../testing/thing";

const mapped = (content, name = "string") => ({ properties: { content, name } });
const run = (session, sql) => session.createSQLQuery(sql).executeUpdate();
const ids = (factory) => factory.inTransaction((s) => s.createQuery("select id from Thing").list());

describe("HQL", () => {
  const day = new Date("2011-01-21T00:00:00Z");
  const late = new Date("2011-01-21T23:00:00Z");
  const factory = holding(mapped("timestamp", "date"), [
    thing(1n, day, { name: day }),
    thing(2n, new Date("2011-01-21T10:00:00Z"), { name: day }),
  ]);
  const where = (test, set = (query) => query) =>
    factory.inTransaction((s) => set(s.createQuery(`select id from Thing where ${test}`)).list());

  test("a parameter's stated type decides how it is bound", () => {
    expect(where("content > :p", (q) => q.setParameter("p", late))).toEqual([]);
    expect(where("content > :p", (q) => q.setParameter("p", late, DateType.INSTANCE))).toEqual([
      2n,
    ]);
    expect(where("content in (:p)", (q) => q.setParameterList("p", [late], "date"))).toEqual([1n]);
  });

  test("a date equals the timestamp of its midnight", () =>
    expect(where("name = content")).toEqual([1n]));

  test("question marks are counted in the order of the text", () => {
    expect(where("(id, name) = (?, ?)", (q) => q.setLong(0, 2n).setDate(1, late))).toEqual([2n]);
    expect(where("id = ?1", (q) => q.setParameter("1", 1n))).toEqual([1n]);
    expect(() => where("id = ?1", (q) => q.setParameter(1, 1n))).toThrow('by its name, "1"');
    expect(() => where("id = ?")).toThrow("at position 0 was not set");
  });

  test.each([
    ["select id from Thing where name > 1", "compares text with a number"],
    ["select id from Thing group by id having sum(id) > :x", "compares text with a number"],
    ["select distinct id from Thing order by name", "does not select"],
  ])("%s says that databases differ", (hql, text) => {
    const query = (s) => s.createQuery(hql);
    const list = (s) => (hql.includes(":x") ? query(s).setString("x", "1") : query(s)).list();
    expect(notesOf(() => holding(mapped("string")).inTransaction(list))).toContain(text);
  });

  test("an argument too many gets a note", () => {
    expect(notesOf(() => where("id = 1", (q) => q.setMaxResults(1, 2)))).toContain(
      "setMaxResults() was given 2",
    );
    expect(notesOf(() => factory.inTransaction((s) => s.get(Thing, 1n, "UPGRADE")))).toContain(
      "get() was given 3",
    );
  });

  test.each([
    ["32,766 parameters", "id in (:p)", (q) => q.setParameterList("p", Array(40_000).fill(1n))],
    ["1,000 conditions", Array(1100).fill("id = 1").join(" or ")],
  ])("past %s, the error is short and states the limit", (limit, condition, set) => {
    expect(() => where(condition, set)).toThrow(
      new RegExp(`^SQLite takes at most ${limit}.{0,400}$`),
    );
  });
});

describe("plain SQL", () => {
  test("a write through list() is refused by another session's lock, and a read is not", () => {
    const factory = holding({});
    factory.inTransaction((writer) => {
      run(writer, "insert into thing values (1)");
      const other = factory.openSession();
      expect(() =>
        other.createSQLQuery("insert into thing values (2) returning id").list(),
      ).toThrow("locked");
      other.beginTransaction();
      expect(other.createSQLQuery("with x as (select 1) select * from x").list()).toEqual([1]);
    });
    expect(ids(factory)).toEqual([1n]);
  });

  test("a statement that ends the transaction leaves the factory working", () => {
    const factory = holding({}, [thing(1n)]);
    expect(() =>
      factory.inTransaction((s) => run(s, "insert or rollback into thing values (1)")),
    ).toThrow("UNIQUE constraint failed");
    factory.inTransaction((s) => {
      ["insert into thing values (2)", "commit", "insert into thing values (3)"].forEach((sql) =>
        run(s, sql),
      );
      s.getTransaction().rollback();
    });
    expect(ids(factory)).toEqual([1n, 2n]);
  });

  test.each([
    ["select id from thing where content > 20", true],
    ["select id from thing t order by id, t.content desc", true],
    ["select max(content) from thing", true],
    ["select content from thing where name = 'content > 1'", false],
    ["select id from thing where decimal_key(content) > decimal_key('20')", false],
    ["update thing set content = '1' where id = 1", false],
  ])("%s: a note on decimals as text is %s", (sql, isNoted) => {
    const factory = holding(mapped("big_decimal"), [thing(1n, new BigDecimal("100.00"))]);
    const notes = notesOf(() => factory.inTransaction((s) => s.createSQLQuery(sql).list()));
    expect(notes.includes("holds decimals as text")).toBe(isNoted);
  });

  test("a name that stands twice in a result means its first column", () => {
    const other = thing(2n, null, { name: "other" });
    const factory = holding(mapped(manyToOne(Thing)), [other, thing(1n, other, { name: "own" })]);
    const sql = "select * from thing a join thing b on b.id = a.content";
    const found = factory.inTransaction((s) =>
      s.createSQLQuery(sql).addEntity(Thing).uniqueResult(),
    );
    expect([found.id, found.name]).toEqual([1n, "own"]);
  });

  test("a list becomes a placeholder for each value", () => {
    const query = holding({}, [thing(1n), thing(2n)])
      .openSession()
      .createSQLQuery("select id from thing where id in (:ids)");
    expect(query.setParameterList("ids", [2n, 3n]).list()).toEqual([2]);
  });
});

test.each([
  "timestamp(3) without time zone",
  "varchar(20 char) default 'x'",
  "enum('a', 'b')",
  "interval day to second",
  "text[]",
])("the column type %s runs", (sqlType) =>
  expect(roundTrip("string", ["a"], { sqlType })[0].verdict).toBe("identical"),
);

test.each([
  [new Date("2011-01-21T10:00:00Z"), Types.DATE, "2011-01-21"],
  [true, Types.VARCHAR, "true"],
  ["007", Types.INTEGER, "7"],
  ['{"a":1}', Types.OTHER, '{"a":1}'],
])("setObject converts %s to the type %i", (value, code, cell) => {
  const type = Object.assign(new Plain(), {
    returnedClass: () => Box,
    nullSafeSet: (st, _, index) => st.setObject(index, value, code),
  });
  expect(roundTrip(type, [box("a")])[0].cells).toEqual([cell]);
});
