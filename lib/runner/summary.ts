import type { Report, ScriptError } from "./report";

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function errorHeading({ name, line }: ScriptError): string {
  return line === null ? name : `${name} at line ${line}`;
}

export function isSolved({ grades, error }: Report): boolean {
  return error === null && grades.length > 0 && grades.every(({ passed }) => passed);
}

/** The report in one line, which is also what a screen reader announces. */
export function summarize(report: Report): string {
  if (report.error) {
    return errorHeading(report.error);
  }
  const rows = report.trips.flatMap((trip) => trip.rows);
  const parts = ["identical", "equal", "changed", "failed"].flatMap((verdict) => {
    const count = rows.filter((row) => row.verdict === verdict).length;
    return count > 0 ? [`${count} ${verdict}`] : [];
  });
  const reads = report.reads.flatMap((read) => read.rows);
  if (reads.length > 0) {
    parts.push(
      `${reads.filter(({ error }) => !error).length} of ${plural(reads.length, "stored value")} read`,
    );
  }
  const tally = (results: { passed: boolean }[], noun: string): void => {
    if (results.length > 0) {
      parts.push(
        `${results.filter(({ passed }) => passed).length} of ${plural(results.length, noun)} passed`,
      );
    }
  };
  const findings = report.checks.flatMap((check) => check.findings);
  const tested = findings.filter(({ untested }) => !untested);
  const cautions = findings.flatMap((finding) => finding.cautions ?? []);
  tally(tested, "rule");
  if (tested.length < findings.length) {
    parts.push(`${findings.length - tested.length} untested`);
  }
  if (cautions.length > 0) {
    parts.push(plural(cautions.length, "caution"));
  }
  tally(report.grades, "check");
  const count = (list: "statements" | "console"): number =>
    report[list].length + (report.omitted[list] ?? 0);
  if (parts.length === 0) {
    parts.push(
      plural(count("statements"), "SQL statement"),
      plural(count("console"), "console line"),
    );
  }
  const warnings = report.statements.flatMap((statement) => statement.warnings).length;
  return [...parts, ...(warnings > 0 ? [plural(warnings, "warning")] : [])].join(", ");
}
