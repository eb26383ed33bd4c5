import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { apiReference } from "../../scripts/build/api-reference";
import { bundleDeclarations } from "../../scripts/build/declarations";
import { readEntries } from "../catalog/entries";
import { EDITOR_COMPILER_OPTIONS, SCRIPT_GLOBALS } from "../runner/editor-options";
import { isSolved } from "../runner/summary";
import { runOnPostgresql, runOnSqlite } from "../runner/testing/run";
import { toFragment } from "../workspace/share-link";
import { scriptsIn } from "./files";
import { readGuide } from "./guide";
import { finishScript } from "./script-layout";
import { loadScripts } from "./scripts";

const ENTRIES = await readEntries();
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
// Several tests look at each script's report.
const reports = new Map();
async function run(script) {
  const { source, checks } = script;
  reports.set(script, reports.get(script) ?? (await runOnSqlite(source, { checks })).report);
  return reports.get(script);
}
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

test("every export, and each of its public members, has a doc comment", () => {
  const bare = api.flatMap(({ name, description, members }) => [
    ...(description.length === 0 ? [name] : []),
    ...members
      .filter((member) => member.description.length === 0)
      .map(({ signature }) => `${name}: ${signature.source}`),
  ]);
  expect(bare).toEqual([]);
});

test("every released example id is still there, since drafts are stored under it", () => {
  const released = readFileSync("lib/workspace/fixtures/example-ids.txt", "utf8")
    .trim()
    .split("\n");
  expect(released.filter((id) => !scriptOf(id))).toEqual([]);
});

test.each(scripts)("$id runs, and fits the editor", async (script) => {
  expect((await run(script)).error).toBeNull();
  expect(script.source.split("\n").length).toBeLessThanOrEqual(85);
  if (!script.id.startsWith("api/")) {
    expect(script.source.split("\n").filter((line) => line.length > 77)).toEqual([]);
  }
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

test.each(scripts.filter(({ id }) => /^(pitfalls|guide)\//.test(id)))(
  "$id shows what its page says",
  async (script) => {
    const claims = readFileSync(script.path.replace(".example.ts", ".shows.txt"), "utf8");
    expect(findings(await run(script))).toEqual(
      claims
        .trimEnd()
        .split("\n")
        .map((claim) => expect.stringContaining(claim)),
    );
  },
);

test("every pitfall is on a page", () => {
  const shown = ENTRIES.flatMap(({ pitfalls = [] }) => pitfalls.map(({ id }) => `pitfalls/${id}`));
  expect(new Set(shown)).toEqual(
    new Set(scripts.map(({ id }) => id).filter((id) => id.startsWith("pitfalls/"))),
  );
});

describe.each(await readGuide())("the exercise of $slug", ({ slug }) => {
  const { path, checks } = scriptOf(`exercises/${slug}`);

  test("the solution passes", async () =>
    expect(isSolved(await run(scriptOf(`solutions/${slug}`)))).toBe(true));

  test("the solution passes on PostgreSQL too", async () => {
    const { report } = await runOnPostgresql(scriptOf(`solutions/${slug}`).source, { checks });
    expect([report.database, isSolved(report)]).toEqual(["postgresql", true]);
  });

  const unsolved = scriptsIn(dirname(path)).filter(({ name }) => name !== "solution");
  test("it has a wrong answer to refuse", () => expect(unsolved.length).toBeGreaterThan(1));

  test.each(unsolved)("$name runs, and fails a check", async (answer) => {
    const { error, grades } = await run({ source: readFileSync(answer.path, "utf8"), checks });
    expect(error).toBeNull();
    expect(
      grades.filter(({ passed, expected, actual }) => !passed && expected !== actual),
    ).not.toEqual([]);
  });

  test("an answer without its exports is told so", async () => {
    expect(JSON.stringify(await run({ source: "", checks }))).toContain("The script must export");
  });
});

test.each(scripts.filter(({ id }) => id.startsWith("starters/")))(
  "$id keeps every rule",
  async (script) => {
    const report = await run(script);
    expect([report.checks.length, failedRules(report), new Set(verdicts(report))]).toEqual([
      1,
      [],
      new Set(["identical"]),
    ]);
  },
);
