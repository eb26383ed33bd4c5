import fc from "fast-check";
import { BigDecimal, Configuration, Currency, QueryException, Temporal } from "typecase";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import libraryOnPostgresql from "../../facts/3.6/postgresql/library-queries.json";
import onPostgresql from "../../facts/3.6/postgresql/queries.json";
import { startOn } from "../../runner/testing/run";
import libraryOnH2 from "../../facts/3.6/library-queries.json";
import onH2 from "../../facts/3.6/queries.json";
import { decimalKey } from "../../java/decimal-key";
import { Book, openLibrary } from "../testing/library";
import { money } from "../testing/money";
import { resultOf } from "../testing/notation";
import { id, make, openShop, product, Product, User } from "../testing/shop";

const PARAMETERS = {
  ten: new BigDecimal("10"),
  eur: Currency.getInstance("EUR"),
  two: new BigDecimal("2"),
  nothing: null,
  yes: true,
  lampPrice: money("19.9", "EUR"),
};
const shop = openShop();
const list = (hql, factory = shop) => factory.inTransaction((s) => s.createQuery(hql).list());

describe.each([
  ["sqlite", onH2, libraryOnH2],
  ["postgresql", onPostgresql, libraryOnPostgresql],
])("recorded queries on %s", (database, facts, libraryFacts) => {
  let shops;
  let library;
  beforeAll(async () => {
    await startOn(database);
    shops = { Composite: openShop(), Plain: openShop("Plain") };
    library = openLibrary();
  });
  afterAll(() => startOn("sqlite"));

  // Where the model answers otherwise. docs/model.md says why.
  const where = (test) => `select p.id from Product p where ${test} order by p.id`;
  const DIFFERENT = {
    [where("p.price = (1, 2, 3)")]: { error: "QueryException" },
    [where(":two > 9")]: { rows: [] },
    [where(":two between 1 and :ten")]: { rows: ["1", "2", "3", "4", "5", "6", "7"] },
    "select p.price.currency from Product p group by p.price.currency having p.sku = 'pen'": {
      error: "QueryException",
    },
  };

  test.each(facts)("$hql, with $moneyType", ({ hql, moneyType, rows, error }) => {
    const set = (query) => {
      query.getNamedParameters().forEach((name) => query.setParameter(name, PARAMETERS[name]));
      if (hql.includes("?")) {
        query.setParameter(0, PARAMETERS.ten);
      }
    };
    expect(resultOf(shops[moneyType], hql, set)).toEqual(DIFFERENT[hql] ?? { rows, error });
  });

  // Hibernate sends this comparison of an e-mail address with an id, and the database refuses it. The model refuses it itself.
  const REFUSED_EARLIER = {
    DataException: "QueryException",
    SQLGrammarException: "QueryException",
  };

  test.each(libraryFacts)("$hql", ({ hql, rows, error }) => {
    const set = (query, session) => {
      if (hql.includes(":book")) {
        query.setParameter("book", session.get(Book, 1n));
      }
      if (hql.includes(":ids")) {
        query.setParameterList("ids", [2n, 1n, 7n]);
      }
    };
    expect(resultOf(library, hql, set)).toEqual({
      rows,
      error: REFUSED_EARLIER[error] ?? error,
    });
  });
});

test.each([
  [
    "from Product p where p.price.amont > 1",
    /no property "amont". Did you mean "amount"\? At line 1, column 30/,
  ],
  ["from Product p\nwhere p.Sku = 1", /Did you mean "sku"\? At line 2, column 9/],
  ["from Prodct", /Prodct is not mapped. Did you mean "Product"/],
  ["from Product p wher p.id = 1", /Did you mean "where"/],
  ["from Product p where", /but the query ends/],
  ["from Product p where p.sku = 'x", /no closing quote/],
  ["from Product p where p.tags = 'x'", /is a collection/],
  ["from Product p join p.sku s", /Only an association or a collection/],
  ["from Product p where p.price > 1", /several columns/],
  ["select p.sku, count(*) from Product p", /must stand in group by/],
  ["select sum(p.sku) from Product p", /takes a number/],
  ["from Product p where count(*) > 1", /cannot stand in a where clause/],
  ["from Product p where p.id = :a", /:a was not set/],
])("%s names its fault", (hql, message) => expect(() => list(hql)).toThrow(message));

test.each([
  ["update Product set sku = 'x'", '"update"'],
  ["delete from Product", '"delete"'],

  ["from Product limit 1", '"limit"'],
  ["from Product p join fetch p.tags", '"fetch" in a join'],
  ["from Product p right join p.tags t", '"right" in a join'],
  ["from Product p where upper(p.sku) = 'X'", "The function upper()"],

  ["from Product p where p.id in (select q.id from Product q)", "A subquery"],
  ["from Product p where p in (from Product)", "A subquery"],
  ["from Product p where p.id = (from Product)", "A subquery"],
  ["from Product p where exists (from Product)", '"exists"'],
  ["from Product p where p.id + 1 = 2", "The operator +"],

  ["from Product p where p.tags is empty", '"empty"'],
  ["from Product p where 'a' member of p.tags", '"member"'],
  ["select new Thing(p.id) from Product p", '"new"'],
])("%s is refused by name", (hql, name) =>
  expect(() => list(hql)).toThrow(`${name} is not part of the HQL`),
);

test("a UserType's parts are refused with the reason", () => {
  expect(() => list("select p.price.amount from Product p", openShop("Plain"))).toThrow(
    "Only a CompositeUserType does",
  );
});

test("decimals of different scale are one group, and one distinct value", () => {
  const factory = openShop();
  factory.inTransaction((s) => s.save(product(8n, "twin", money("19.9", "EUR"))));
  const where = "from Product p where p.price.amount between 10 and 20";
  expect(list(`select count(*) ${where} group by p.price.amount`, factory)).toEqual([2n]);
  expect(list(`select count(distinct p.price.amount) ${where}`, factory)).toEqual([1n]);
  expect(list(`select distinct p.price.amount ${where}`, factory).map(String)).toEqual(["19.90"]);
});

test("a timestamp literal matches with or without its fraction", () => {
  expect(list("select p.id from Product p where p.released = '2011-01-21 21:18:00'")).toEqual([1n]);
});

test("times with offsets sort by their moment", () => {
  const factory = new Configuration()
    .addEntity(User, { id, properties: { name: "OffsetDateTime" } })
    .buildSessionFactory();
  const times = ["2024-01-01T01:00[+00:00]", "2024-01-01T09:00[+09:00]"].map((text) =>
    Temporal.ZonedDateTime.from(text),
  );
  factory.inTransaction((s) =>
    times.forEach((name, i) => s.save(make(User, { id: BigInt(i), name }))),
  );
  expect(list("select id from User order by name", factory)).toEqual([1n, 0n]);
});

test("paging and uniqueResult", () => {
  shop.inTransaction((s) => {
    expect(
      s.createQuery("select id from Product order by id").setFirstResult(2).setMaxResults(2).list(),
    ).toEqual([3n, 4n]);
    expect(() => s.createQuery("from Product").uniqueResult()).toThrow("7 results");
  });
});

test("plain SQL binds parameters as values, and reads through types", () => {
  shop.inTransaction((s) => {
    const sql = "select active, ':no?' from product where sku = :sku and id > ?";
    expect(
      s.createSQLQuery(sql).setParameter("sku", "O'Brien island").setParameter(0, 1n).list(),
    ).toEqual([["N", ":no?"]]);
    expect(
      s
        .createSQLQuery("select active from product where id = 1")
        .addScalar("active", "yes_no")
        .uniqueResult(),
    ).toBe(true);
    expect(
      s.createSQLQuery("select * from product where id = 2").addEntity(Product).uniqueResult(),
    ).toBe(s.get(Product, 2n));
    expect(() => s.createSQLQuery("select 1; drop table product")).toThrow("one statement");
  });
});

test("a leading U+FEFF is kept by a statement that returns rows", () => {
  openShop().inTransaction((s) => {
    const sql = "update product set sku = :sku where id = 1 returning sku";
    expect(s.createSQLQuery(sql).setParameter("sku", "\ufefflamp").list()).toEqual(["\ufefflamp"]);
    expect(s.get(Product, 1n).sku).toBe("\ufefflamp");
  });
});

test("decimal keys sort as the decimals do", () => {
  const decimal = fc
    .tuple(fc.oneof(fc.bigInt(-130n, 130n), fc.bigInt()), fc.integer({ min: -3, max: 4 }))
    .map((parts) => BigDecimal.valueOf(...parts));
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      const [x, y] = [a, b].map((value) => decimalKey(String(value)));
      expect(Number(x > y) - Number(x < y)).toBe(a.compareTo(b));
    }),
    { numRuns: 3000 },
  );
});

test("any text ends in a result or a positioned error", () => {
  const words =
    "select distinct from Product p m Membership , join left where and or not ( ) = < <> in like between is null true 1 -2.5 'x' :a ? count(*) sum(p.id) min(p.sku) p.id p.price p.price.amount p.tags p.origin p.released m.user m.group.name group order by desc as . *".split(
      " ",
    );
  const soup = fc
    .array(fc.constantFrom(...words), { maxLength: 9 })
    .map((parts) => parts.join(" "));
  const operand = fc.constantFrom(
    ...words.filter((word) => /^(p|m\.|[-1':]|null|true|count|sum|min)/.test(word)),
  );
  const shaped = fc
    .tuple(
      operand,
      operand,
      fc.constantFrom("=", "<", "<>", "like", "in (1, 'x') or 1 =", "between 1 and"),
      operand,
      fc.constantFrom("group by", "order by"),
      operand,
    )
    .map(
      ([a, b, test, c, clause, d]) =>
        `select ${a} from Product p, Membership m where ${b} ${test} ${c} ${clause} ${d}`,
    );
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    soup,
    soup.map((text) => `from Product p where ${text}`),
    shaped,
  );
  const outcome = (hql) => {
    try {
      return list(hql) && "rows";
    } catch (error) {
      return error instanceof QueryException && /At line \d+, column \d+/.test(error.message)
        ? "positioned"
        : error;
    }
  };
  fc.assert(
    fc.property(texts, (hql) => void expect(["rows", "positioned"]).toContain(outcome(hql))),
    { numRuns: 4000 },
  );
  expect(outcome(`from Product where ${"(".repeat(50_000)}`)).toBe("positioned");
});
