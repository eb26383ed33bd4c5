import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import hibernate7 from "../../facts/hibernate-7.json";
import { readGuide } from "../../guide/read";
import { ENTRIES } from "../entries";
import { NO_FILTERS } from "./document";
import { searchDocuments } from "./documents";
import { Search } from "./search";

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
  for (const { name, keys } of ENTRIES)
    for (const key of keys) expect(paths(key)[0], key).toBe(`/types/${name}/`);
});

test("every type added since 3.6 is found by its name", () => {
  for (const { name } of hibernate7.added) expect(search.find(name)[0].document.title).toBe(name);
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

test("nonsense finds nothing, and no text throws", () => {
  expect([paths("zzzzqqqq"), paths("(*[")]).toEqual([[], []]);
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary" })), (text) =>
      Array.isArray(search.find(text)),
    ),
  );
});
