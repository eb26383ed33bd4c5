import { DATABASE_TITLES } from "../jdbc/databases";
import type { Entry, ListName, Report, ScriptError, ShownCell } from "../runner/report";
import { errorHeading } from "../runner/summary";

const cells = (row: readonly ShownCell[]): string =>
  row.map(({ text, storage }) => (storage === "NULL" ? text : `${text} ${storage}`)).join(", ");
const failure = (error: ScriptError): string => `${errorHeading(error)}: ${error.message}`;
const more = (count = 0): string[] => (count > 0 ? [`  … and ${count} more`] : []);
const detail = (label: string, texts: readonly (string | undefined | null)[]): string[] =>
  texts.flatMap((text) => (text ? [`    ${label.padEnd(8)} ${text}`] : []));

/** The report as text for a terminal, less the console lines and the error, which are printed as they happen. */
export function formatReport(report: Report): string {
  const section = <Name extends ListName>(
    list: Name,
    format: (entry: Entry<Name>) => string[],
  ): string[] => [
    ...(report[list] as Entry<Name>[]).flatMap(format),
    ...more(report.omitted[list]),
  ];
  return [
    ...section("notes", (note) => ["", `Note: ${note}`]),
    ...section("trips", formatTrip),
    ...section("reads", ({ type, rows, omitted }) => [
      "",
      `Stored data read as ${type}`,
      ...rows.map(
        (row) => `  ${cells(row.cells)} → ${row.error ? failure(row.error) : row.loaded}`,
      ),
      ...more(omitted),
    ]),
    ...section("checks", ({ type, findings }) => [
      "",
      `Checks of ${type}`,
      ...findings.flatMap(formatFinding),
    ]),
    ...(report.statements.length > 0 ? ["", "SQL"] : []),
    ...section("statements", ({ sql, parameters, reasons, warnings }) => [
      `  ${sql}${parameters.length > 0 ? `  -- ${parameters.join(", ")}` : ""}`,
      ...detail("because", reasons),
      ...detail("warning", warnings),
    ]),
  ].join("\n");
}

function formatFinding(finding: Entry<"checks">["findings"][number]): string[] {
  const { rule, passed, evidence, fix, method, line, cause, untested, cautions = [] } = finding;
  if (untested) {
    return [`  untested  ${rule}`, ...detail("because", [untested])];
  }
  return [
    `  ${passed ? "passed" : "FAILED"}  ${rule}`,
    ...detail("evidence", [evidence]),
    ...detail("where", [[method, line && `line ${line}`].filter(Boolean).join(", ")]),
    ...(cause
      ? detail("because", [`It follows from the failure of ${cause}.`])
      : detail("fix", [fix])),
    ...detail("caution", cautions),
  ];
}

function formatTrip({ type, database, columns, rows, omitted }: Entry<"trips">): string[] {
  const lines = rows.flatMap((row) => [
    `  ${row.verdict}: ${row.value.text}`,
    ...detail("JDBC", [row.calls.join(", ")]),
    ...detail(DATABASE_TITLES[database], [cells(row.cells)]),
    ...detail("loaded", [row.loaded?.text]),
    ...detail("error", [row.error && failure(row.error)]),
    ...detail("warning", row.warnings),
  ]);
  return ["", `Round trip of ${type} through ${columns.join(", ")}`, ...lines, ...more(omitted)];
}
