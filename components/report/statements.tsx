import type { ReactNode } from "react";
import type { Entry, Report } from "@/lib/runner/report";
import { plural } from "@/lib/runner/summary";
import { Output } from "../ui/code";
import { Aside } from "../ui/layout";
import { Badge, Message } from "../ui/message";
import { Sentence } from "../ui/sentence";
import { More, Warnings } from "./parts";

type Statement = Entry<"statements">;

interface Group {
  /** A transaction's number, or what statements outside one have in common. */
  readonly key: number | "schema" | "loose";
  readonly statements: Statement[];
}

/** Neighbours only, so that the log keeps its order when two sessions take turns. */
function groupsOf(statements: readonly Statement[]): Group[] {
  const groups: Group[] = [];
  for (const statement of statements) {
    const isSchema = /^\s*(create|alter|drop)\s/i.test(statement.sql);
    const key = statement.transaction ?? (isSchema ? "schema" : "loose");
    const last = groups.at(-1);
    if (last?.key === key) {
      last.statements.push(statement);
    } else {
      groups.push({ key, statements: [statement] });
    }
  }
  return groups;
}

function StatementList({ statements }: Pick<Group, "statements">): ReactNode {
  return (
    <ol className="mt-1 divide-y border-l-2 pl-2.5">
      {statements.map(({ sql, parameters, reasons, warnings }, i) => (
        <li
          key={i}
          className={`flex flex-col gap-0.5 py-1.5 ${sql.startsWith("select") ? "text-muted" : ""}`}
        >
          <Output>{sql}</Output>
          {parameters.length > 0 && (
            <div className="pl-4 text-string">
              <Output>{parameters.join(", ")}</Output>
            </div>
          )}
          {reasons.map((reason, j) => (
            <Message key={j} tone="note">
              <strong>Why:</strong> <Sentence>{reason}</Sentence>
            </Message>
          ))}
          <Warnings texts={warnings} />
        </li>
      ))}
    </ol>
  );
}

function GroupTitle({
  report,
  groups,
  at,
}: {
  report: Report;
  groups: readonly Group[];
  at: number;
}): ReactNode {
  const { key } = groups[at];
  if (key === "loose") {
    return <strong>Outside a transaction</strong>;
  }
  const isFirst = groups.findIndex((group) => group.key === key) === at;
  const outcome = report.transactions.find(({ number }) => number === key)?.outcome ?? "left open";
  return (
    <>
      <strong>
        Transaction {key}
        {!isFirst && ", continued"}
      </strong>{" "}
      <Badge tone={outcome === "committed" ? "plain" : "warn"}>{outcome}</Badge>
    </>
  );
}

/** The SQL log, by transaction. The statements that make the tables start folded. */
export function Statements({ report }: { report: Report }): ReactNode {
  if (report.statements.length === 0) {
    return <Aside>The script sent no SQL.</Aside>;
  }
  const groups = groupsOf(report.statements);
  return (
    <>
      {groups.map(({ key, statements }, i) =>
        key === "schema" ? (
          <details key={i} open={groups.length === 1}>
            <summary className="text-xs/6 text-muted">
              Schema: {plural(statements.length, "statement")}
            </summary>
            <StatementList statements={statements} />
          </details>
        ) : (
          <div key={i}>
            <p className="text-xs">
              <GroupTitle report={report} groups={groups} at={i} />
            </p>
            <StatementList statements={statements} />
          </div>
        ),
      )}
      <More count={report.omitted.statements} />
    </>
  );
}
