import ts from "typescript";
import { describe, expect, test } from "vitest";
import { apiReference } from "../../scripts/build/api-reference";
import { bundleDeclarations } from "../../scripts/build/declarations";
import { ENTRIES } from "../catalog/entries";
import { GUIDE } from "../guide/pages";
import { runScript } from "../runner/run";
import { isSolved } from "../runner/summary";
import { EDITOR_COMPILER_OPTIONS, SCRIPT_GLOBALS } from "../site/editor-options";
import { toFragment } from "../workspace/share-link";
import { loadScripts } from ".";
import { applyEdits, EXERCISES } from "./exercises";
import { finishScript } from "./templates";

const api = (await apiReference()).flatMap(({ items }) => items);
const inDocComments = await Promise.all(
  api
    .filter(({ example }) => example)
    .map(async ({ name, example }) => ({
      id: `api/${name}`,
      source: await finishScript(example.source),
    })),
);
const scripts = [...(await loadScripts()), ...inDocComments];
const scriptOf = (id) => scripts.find((script) => script.id === id);
const run = async ({ source, checks }) => (await runScript(source, { checks })).report;
const failedRules = ({ checks }) =>
  checks.flatMap(({ findings }) =>
    findings.filter(({ passed }) => !passed).map(({ rule }) => rule),
  );
const verdicts = ({ trips }) => trips.flatMap(({ rows }) => rows.map(({ verdict }) => verdict));

test("no script has a type error against the declarations that the editor gets", async () => {
  const files = new Map(scripts.map(({ source }, i) => [`/script${i}.ts`, source]));
  files.set("/globals.d.ts", SCRIPT_GLOBALS);
  files.set("/wrong.ts", 'import { BigDecimal } from "typecase"; new BigDecimal("1").add(1);');
  files.set("/node_modules/typecase/index.d.ts", await bundleDeclarations());
  const options = {
    ...EDITOR_COMPILER_OPTIONS,

    types: [],
  };
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: () => true,
    fileExists: (name) => files.has(name) || ts.sys.fileExists(name),
  };
  host.getSourceFile = (name, version) =>
    ts.createSourceFile(name, files.get(name) ?? ts.sys.readFile(name), version);
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  const nameOf = ({ fileName }) => scripts[fileName.match(/^\/script(\d+)/)?.[1]]?.id ?? fileName;
  expect(
    faults.map(
      ({ file, messageText }) =>
        `${nameOf(file)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([expect.stringContaining("/wrong.ts")]);
});

test("every export has a doc comment", () => {
  expect(api.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});

test.each(scripts)("$id runs, and fits the editor", async (script) => {
  expect((await run(script)).error).toBeNull();
  expect(script.source.split("\n").length).toBeLessThanOrEqual(85);
  if (!script.id.startsWith("api/"))
    expect(script.source.split("\n").filter((line) => line.length > 77)).toEqual([]);
});

describe.each(ENTRIES)("$name", ({ name }) => {
  test("every sample of its first tab makes the trip", async () => {
    const outcomes = verdicts(await run(scriptOf(`types/${name}/values`)));
    expect(outcomes.length).toBeGreaterThan(1);
    expect(outcomes).not.toContain("failed");
  });

  test("its Money comes back, keeps every rule and fits in a link", async () => {
    const script = scriptOf(`types/${name}/money`);
    const report = await run(script);
    const drifts = name === "double" || name === "float";
    expect(new Set(verdicts(report))).toEqual(
      new Set(drifts ? ["identical", "changed"] : ["identical"]),
    );
    expect([report.checks.length, failedRules(report)]).toEqual([1, drifts ? ["round trip"] : []]);
    expect((await toFragment(script.source)).length).toBeLessThan(1900);
  });
});

test.each(["basic-type", "user-type", "composite-user-type"])("Money as a %s", async (name) => {
  const script = scriptOf(`money/${name}`);
  const report = await run(script);
  expect([verdicts(report), failedRules(report)]).toEqual([
    ["identical", "identical", "identical"],
    [],
  ]);
  expect((await toFragment(script.source)).length).toBeLessThan(1900);
});

/** All that a report says about its script, one fact to a line. */
function findings(report) {
  return [
    ...report.trips
      .flatMap(({ rows }) => rows)
      .flatMap((row) => [
        `${row.verdict} ${row.cells.map(({ text }) => text)} ${row.loaded?.text ?? `error at line ${row.error.line}`}`,
        ...row.warnings,
      ]),
    ...report.reads.flatMap(({ rows }) => rows).map(({ loaded, error }) => loaded ?? error.name),
    ...report.statements.flatMap(({ reasons }) => reasons),
    ...failedRules(report).map((rule) => `breaks ${rule}`),
    ...report.console.map(({ text }) => text),
  ];
}

const CLAIMS = {
  "pitfalls/big-decimal-default-scale": [
    'identical "1.2345"',
    "numeric(19, 2) keeps 1.23.",
    'identical "1.2345"',
  ],
  "pitfalls/big-decimal-equality": ["BigDecimal.equals: false", "BigDecimal(19.90)"],
  "pitfalls/big-decimal-sqlite-affinity": [
    "changed 12345678901234568",
    'identical "12345678901234567.89"',
  ],
  "pitfalls/big-integer-column": ["identical", "22003", "42n", "ArithmeticException"],
  "pitfalls/calendar-zone": ["changed", "saved: 9", "loaded: 0"],
  "pitfalls/character-empty": ['"x"', '"x"', "StringIndexOutOfBoundsException"],
  "pitfalls/currency-unknown-code": [
    "EUR",
    "DEM",
    "IllegalArgumentException",
    "IllegalArgumentException",
  ],
  "pitfalls/date-off-by-one": [
    '"2017-11-10" Date(2017-11-10 00:00:00 UTC)',
    '"2017-11-11" Date(2017-11-11 00:00:00 -05:00)',
    '"2017-11-11" Date(2017-11-11 00:00:00 +12:00)',
  ],
  "pitfalls/double-drift": ["0.30000000000000004", "Orders of 0.30 EUR: 0"],
  "pitfalls/double-special-values": [
    "changed NULL null",
    "NaN as NULL",
    "changed 0 0",
    "-0 as 0",
    "identical Infinity",
  ],
  "pitfalls/immutable-change-in-place": ["2024-01-01"],
  "pitfalls/integer-was-null": ["changed NULL 0", "identical NULL null"],
  "pitfalls/local-date-time-gap": ['changed "2024-03-31 03:30:00.0"', "identical"],
  "pitfalls/locale-no-language": ['changed "_XX" Locale("xx")'],
  "pitfalls/long-above-2-53": ["identical 9007199254740993 9007199254740993n", "9007199254740992n"],
  "pitfalls/long-minor-units": [
    "identical 10023",
    "identical 500",
    "identical 1005",
    "100.23 EUR",
    "500 JPY",
    "1.005 BHD",
  ],
  "pitfalls/string-leading-zeros": ['identical "008"', 'changed 8 "8"'],
  "pitfalls/string-odd-characters": [
    'identical "null\\u0000character"',
    "null character",
    'identical "\\ufeffbyte',
    "changed",
    "lone surrogate",
  ],
  "pitfalls/string-too-long": ["identical", "varchar(255) refuses 256", "identical"],
  "pitfalls/timestamp-nanoseconds": [
    'identical "2011-01-21 21:18:00.123456789"',
    "keeps microseconds",
  ],
  "pitfalls/timestamp-no-fraction": ["2016-01-01 00:00:00 UTC", "2016-01-01 00:00:00 UTC"],
  "pitfalls/timezone-unknown-id": ["Europe/Oslo", "TimeZone(GMT)", "TimeZone(GMT)"],
  "pitfalls/uuid-binary-padding": [
    "By id: null",
    "Account { id: UUID(123e4567-e89b-12d3-a456-426614174000) }",
  ],
  "pitfalls/wrapper-binary-phantom-update": ["breaks equals", "breaks phantom update"],
  "pitfalls/yes-no-stored": ["true", "true", "false", "StringIndexOutOfBoundsException"],
  "pitfalls/zoned-date-time-region": ["changed", "07:00:00Z", "08:00:00Z"],
  "guide/association-to-a-value": ["cannot be the target of an association"],
  "guide/big-integer-in-varchar": [
    'identical "1267650600228229401496703205376"',
    'identical "0"',
    "identical NULL",
  ],
  "guide/collections": [
    "Product.tags lost",
    "Product.notes lost",
    'Product.notes[0] changed from "a" to "b"',
    "goes with its owner",
    "goes with its owner",
  ],
  "guide/components": ['Person.home.city changed from "Oslo" to "Bergen"'],
  "guide/defaults": ["09:30:00 UTC) Date(2024-03-10 00:00:00 UTC) null"],
  "guide/empty-component": ["Address { street: null, city: null }", "Loaded: null"],
  "guide/entities": ["true", "Membership 0", "User 1", "Group 1"],
  "guide/forgotten-null": ["identical", "failed  error at line 19"],
  "guide/json-column": ["identical", "identical", "identical"],
  "guide/largest-price": ["is EUR 9.00", "is 10.00"],
  "guide/lost-update": ["breaks deepCopy", "breaks lost update", '{ tags: ["home"] }'],
  "guide/name-over-three-columns": [
    'identical "Ada","B","Example"',
    'identical "Ada",NULL,"van Example"',
    "identical",
  ],
  "guide/names-out-of-order": ["breaks property order"],
  "guide/override-by-delegation": ["changed NULL", 'identical ""'],
  "guide/override-by-inheritance": [
    'changed "padded"',
    "Before",
    "StringType",
    "StringType",
    "TextType",
    "After",
    "TrimmedString",
    "TrimmedString",
    "TextType",
  ],
  "guide/phantom-update": [
    "does not equal its snapshot",
    "does not equal its snapshot",
    "breaks equals",
    "breaks phantom update",
  ],
  "guide/snapshot": ["Product.details changed", '["home", "sale"]'],
  "guide/three-types": ["identical 1", 'identical "Y"', "identical 1"],
  "guide/values-and-entities": ['Product.sku changed from "DESK-1" to null', "cannot be deleted"],
};

test.each(scripts.filter(({ id }) => /^(pitfalls|guide)\//.test(id)))(
  "$id shows what its page says",
  async (script) => {
    expect(findings(await run(script))).toEqual(
      CLAIMS[script.id].map((claim) => expect.stringContaining(claim)),
    );
  },
);

test("every pitfall is on a page", () => {
  const shown = ENTRIES.flatMap(({ pitfalls = [] }) => pitfalls.map(({ id }) => `pitfalls/${id}`));
  expect(new Set(shown)).toEqual(
    new Set(scripts.map(({ id }) => id).filter((id) => id.startsWith("pitfalls/"))),
  );
});

describe.each(GUIDE)("the exercise of $slug", ({ slug }) => {
  const { source, checks } = scriptOf(`exercises/${slug}`);

  test("the solution passes", async () =>
    expect(isSolved(await run(scriptOf(`solutions/${slug}`)))).toBe(true));

  test.each([
    ["starter", []],
    ["wrong answer", EXERCISES[slug].wrong],
  ])("the %s runs, and fails a check", async (_, edits) => {
    const { error, grades } = await run({ source: applyEdits(source, edits), checks });
    expect(error).toBeNull();
    expect(
      grades.filter(({ passed, expected, actual }) => !passed && expected !== actual),
    ).not.toEqual([]);
  });

  test("an answer without its exports is told so", async () => {
    expect(JSON.stringify(await run({ source: "", checks }))).toContain("The script must export");
  });
});
