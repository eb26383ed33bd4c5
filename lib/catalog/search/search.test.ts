import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readGuide } from "../../content/guide";
import hibernate7 from "../../facts/7/reading.json";
import { readEntries } from "../entries";
import { NO_FILTERS } from "./document";
import { searchDocuments } from "./documents";
import { Search } from "./search";

const ENTRIES = await readEntries();
const search = new Search(searchDocuments(ENTRIES, await readGuide()));
const paths = (query, filters) => search.find(query, filters).map(({ document }) => document.path);
const lines = readFileSync(new URL("fixtures/queries.tsv", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .slice(1);

test.each([
  ...lines.map((line) => line.split("\t")),
  ["@Type(type=“true_false”)", "/types/true_false/"],
  ["timstamp", "/types/timestamp/"],
  ["bolean", "/types/boolean/"],
  ["curency", "/types/currency/"],
  ["IntegerTypes", "/types/integer/"],
  ["org.hibernate.type.MaterializedClob", "/types/materialized_clob/"],
  ["@Temporal(TemporalType.DATE)", "/types/date/"],
  ["YesNoConverter", "/types/yes_no/"],
  ["bytea", "/types/binary/"],
  ["number(1,0)", "/types/boolean/"],
  ["numeric(19, 2)", "/types/big_decimal/"],
  ["datetime2", "/types/timestamp/"],
  ["uuid", "/types/uuid-binary/"],
  ["how do I store a birthday", "/types/LocalDate/ /types/date/"],
  ["lost update", "/guide/dirty-checking/"],
  ["cascade delete", "/guide/entities/"],
  ["CompositeUserType", "/guide/composite-user-type/"],
  ["registerTypeOverride", "/guide/type-registry/"],
  ["NVARCHAR", "/hibernate-7/#nstring"],
])("%s finds %s among the first three", (query, wanted) => {
  const first = paths(query).slice(0, 3);
  expect(
    wanted.split(" ").filter((path) => first.includes(path)),
    first.join(" "),
  ).not.toEqual([]);
});

test("an exact name or key comes first", () => {
  for (const { name, keys } of ENTRIES) {
    for (const key of keys) {
      expect(paths(key)[0], key).toBe(`/types/${name}/`);
    }
  }
});

test("every type added since 3.6 is found by its name", () => {
  for (const { name } of hibernate7.added) {
    expect(search.find(name)[0].document.title).toBe(name);
  }
});

test("a result says why it matched", () => {
  expect(search.find("varchar2")[0].reason).toEqual({
    label: "Column type",
    before: "",
    match: "varchar2",
    after: "(255 char)",
  });
  expect(search.find("leading zeros")[0].reason).toMatchObject({
    label: "Pitfall",
    match: "Leading zeros",
  });
});

test("filters narrow the results, with or without a query", () => {
  expect(paths("", { ...NO_FILTERS, family: "boolean", jdbc: "CHAR" })).toEqual([
    "/types/yes_no/",
    "/types/true_false/",
  ]);
  expect(paths("calendar_date", { ...NO_FILTERS, family: "date", mutable: "no" })).toEqual([
    "/types/imm_calendar_date/",
    "/types/imm_calendar/",
  ]);
});

test("nonsense finds nothing", () => {
  expect([paths("zzzzqqqq"), paths("(*[")]).toEqual([[], []]);
});

test("whatever is typed, each result's reason quotes its own page", () => {
  const known = fc.constantFrom(
    ...ENTRIES.flatMap(({ keys, summary }) => [...keys, ...summary.split(" ")]),
  );
  const piece = fc.oneof(known, fc.string(), fc.string({ unit: "binary", maxLength: 3 }));
  let reasons = 0;
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), (pieces) => {
      for (const { document, reason } of search.find(pieces.join(" "))) {
        if (reason) {
          const quote = (reason.before + reason.match + reason.after).replace(/^…| …$/g, "");
          const texts = [...document.names, ...document.facts.flat(), ...document.prose.flat()];
          expect(
            texts.some((text) => text.includes(quote)),
            quote,
          ).toBe(true);
          reasons++;
        }
      }
    }),
    { numRuns: 300 },
  );
  expect(reasons).toBeGreaterThan(1000);
});
