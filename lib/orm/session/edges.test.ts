// The twin of the recorder's EdgeQuestions.java.
import { BigDecimal, map, set, Timestamp, URL } from "typecase";
import { describe, expect, test } from "vitest";
import { statementsOf } from "../../lab/attempt";
import { Box, Plain } from "../testing/box-types";
import { money, Plain as PlainMoney } from "../testing/money";
import { ask, first, listed, notesOf, recordedAnswer, statements } from "../testing/questions";
import { holding, thing, Thing } from "../testing/thing";

const content = (type) => ({ properties: { name: "string", content: type } });
const query = (factory, hql, prepare) =>
  factory.inTransaction((s) => prepare(s.createQuery(hql)).list());

test.each(
  Object.entries({
    "get with a null id": () => holding({}).inTransaction((s) => s.get(Thing, null)),
    "in with an empty list": () =>
      query(holding({}), "from Thing where id in (:ids)", (q) => q.setParameterList("ids", [])),
    "like on a UserType that is no string": () =>
      query(holding(content(new Plain())), "from Thing where content like :text", (q) =>
        q.setParameter("text", "a%"),
      ),
    "a null key in a map": () =>
      holding(content(map({ key: "k", mapKey: "string", element: "string" })), [
        thing(1n, new Map([[null, "v"]])),
      ]),
    "Timestamp.valueOf of a day": () => Timestamp.valueOf("2011-01-21"),
    "a jar URL with no entry": () => new URL("jar:x"),
    "a class with no type that is not Serializable": () => holding(content(Box)),
  }),
)("%s is accepted, with a note that names the real exception", (question, work) => {
  expect(notesOf(work)).toContain(recordedAnswer(question).error);
});

ask("a class with no type in two columns", () =>
  holding(content({ type: Box, columns: ["a", "b"] })),
);

describe("queries", () => {
  const unique = (type, value) =>
    holding(
      content(type),
      [1n, 2n, 3n].map((id) => thing(id, value)),
    ).inTransaction((s) => s.createQuery("select content from Thing").uniqueResult());
  for (const [type, value] of Object.entries({ string: "a", integer: 1, boolean: true })) {
    ask(`uniqueResult over three equal values of type ${type}`, () => unique(type, value));
  }

  test("uniqueResult says that Hibernate can refuse equal values, and refuses equal objects", () => {
    const { error } = recordedAnswer("uniqueResult over three equal values of type long");
    expect(notesOf(() => unique("long", 1000n))).toContain(error);
    expect(() => unique("big_decimal", BigDecimal.TEN)).toThrow("3 results");
  });

  for (const [from, most] of [
    [0, 2],
    [1, 2],
    [1, -1],
    [0, 0],
  ]) {
    ask(`page from ${from} with at most ${most}`, () => {
      const factory = holding(
        {},
        [1n, 2n, 3n, 4n].map((id) => thing(id)),
      );
      let rows;
      const sent = statementsOf(() => {
        rows = query(factory, "select id from Thing order by id", (q) =>
          (most < 0 ? q : q.setMaxResults(most)).setFirstResult(from),
        );
      });
      return listed(rows) + (sent[0].sql.includes(" limit ") ? " with limit" : "");
    });
  }

  ask("executeUpdate of DDL", () =>
    holding({}, [thing(1n)]).inTransaction((s) =>
      s.createSQLQuery("create table other (x int)").executeUpdate(),
    ),
  );
});

describe("what the articles claim", () => {
  const mapping = content("imm_timestamp");
  const dated = () => thing(1n, new Date(0));
  ask("change an imm_ value in place", () =>
    statements(holding(mapping, [dated()]), (s) => first(s).content.setTime(1000)),
  );
  ask("change an imm_ value in place, and another property", () =>
    statements(holding(mapping, [dated()]), (s) => {
      first(s).content.setTime(1000);
      first(s).name = "n";
    }),
  );
  ask("change an imm_ value in place before the first flush", () =>
    statements(holding(mapping), (s) => {
      s.save(dated());
      first(s).content.setTime(1000);
    }),
  );
  ask("change an imm_ value in place, then update", () => {
    const detached = dated();
    const factory = holding(mapping, [detached]);
    detached.content.setTime(1000);
    return statements(factory, (s) => s.update(detached));
  });

  test("a set of a class with no equals is left alone here, and a note says what Java would do", () => {
    expect(recordedAnswer("load a set of a class with no equals").answer).toMatch(/delete.*insert/);
    const mapping = content(set({ key: "k", element: new PlainMoney() }));
    const factory = holding(mapping, [thing(1n, new Set([money("5.00", "EUR")]))]);
    expect(statements(factory, first)).toBe("[select, select]");
    expect(notesOf(() => factory.inTransaction(first))).toContain("Money has no equals");
  });
});
