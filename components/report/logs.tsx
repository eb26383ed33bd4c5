import type { ReactNode } from "react";
import type { Report } from "@/lib/runner/report";
import { More, RowTable, Warnings } from "./parts";

export function Statements({ report }: { report: Report }): ReactNode {
  if (report.statements.length === 0) {
    return <p className="muted">The script sent no SQL.</p>;
  }
  return (
    <>
      <ol className="plain-list statements">
        {report.statements.map(({ sql, parameters, reasons, warnings }, i) => (
          <li key={i} className={sql.startsWith("select") ? "muted" : undefined}>
            <code>{sql}</code>
            {parameters.length > 0 && <code className="parameters">{parameters.join(", ")}</code>}
            {reasons.map((reason, j) => (
              <p key={j} className="message note">
                <strong>Why:</strong> {reason}
              </p>
            ))}
            <Warnings texts={warnings} />
          </li>
        ))}
      </ol>
      <More count={report.omitted.statements} />
    </>
  );
}

export function ConsoleLines({
  report,
  limit = Infinity,
}: {
  report: Report;
  limit?: number;
}): ReactNode {
  if (report.console.length === 0) {
    return <p className="muted">The script logged nothing.</p>;
  }
  const lines = report.console.slice(0, limit);
  return (
    <div className="console">
      {lines.map(({ level, text }, i) => (
        <pre key={i} className={level}>
          {level !== "log" && <strong>{level}: </strong>}
          {text}
        </pre>
      ))}
      <More count={report.console.length - lines.length + (report.omitted.console ?? 0)} />
    </div>
  );
}

export function Tables({ tables }: { tables: Report["tables"] }): ReactNode {
  if (tables.length === 0) {
    return <p className="muted">There are no tables.</p>;
  }
  return tables.map((table) => (
    <figure key={table.name} className="stack">
      <figcaption>
        <strong>{table.name}</strong>
      </figcaption>
      <pre className="ddl muted">{table.ddl}</pre>
      <RowTable {...table} />
    </figure>
  ));
}
