import type { Report } from "@/lib/runner/report";

export type View = "grades" | "trips" | "checks" | "sql" | "tables" | "console";

/** The view that says most about this run. */
export function mostTellingView({
  grades,
  trips,
  reads,
  checks,
  statements,
  console,
}: Report): View {
  if (grades.length > 0) {
    return "grades";
  }
  const hasLoss = trips.some(({ rows }) =>
    rows.some(({ verdict }) => verdict === "changed" || verdict === "failed"),
  );
  if (!hasLoss && checks.some(({ findings }) => findings.some(({ passed }) => !passed))) {
    return "checks";
  }
  if (trips.length + reads.length > 0) {
    return "trips";
  }
  if (checks.length > 0) {
    return "checks";
  }
  const isExplained = statements.some(
    ({ reasons, warnings }) => reasons.length + warnings.length > 0,
  );
  return isExplained || (console.length === 0 && statements.length > 0) ? "sql" : "console";
}

export function viewTabs(report: Report): { id: View; label: string }[] {
  const failed = report.checks
    .flatMap(({ findings }) => findings)
    .filter(({ passed }) => !passed).length;
  return [
    ...(report.grades.length > 0 ? [{ id: "grades", label: "Exercise" } as const] : []),
    { id: "trips", label: "Round trip" },
    { id: "checks", label: failed > 0 ? `Checks (${failed} failed)` : "Checks" },
    { id: "sql", label: "SQL" },
    { id: "tables", label: "Tables" },
    { id: "console", label: "Console" },
  ];
}
