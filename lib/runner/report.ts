import type { InferOutput } from "valibot";
import type { DatabaseName } from "../jdbc/databases";
import type * as schema from "./report-schema";

export type ListName = keyof typeof schema.ENTRIES;
export type Entry<Name extends ListName> = InferOutput<(typeof schema.ENTRIES)[Name]>;
export type ScriptError = InferOutput<typeof schema.ScriptError>;
export type Rows = InferOutput<typeof schema.Rows>;
export type ShownCell = Rows["rows"][number][number];
export type Marked = Entry<"trips">["rows"][number]["value"];

/** All that a run produced, as plain JSON. */
export type Report = { [Name in ListName]: Entry<Name>[] } & {
  version: 1;
  /** The one that the run ended on, which its tables come from. */
  database: DatabaseName;
  /** How many entries each list had no room for. */
  omitted: Partial<Record<ListName, number>>;
  error: ScriptError | null;
};

/** A report grows by these steps, so that a run that is stopped keeps what it produced. */
export type Step =
  | { [Name in ListName]: { kind: "entry"; list: Name; entry: Entry<Name> } }[ListName]
  | { kind: "omitted"; list: ListName; count: number };

export function emptyReport(
  error: ScriptError | null = null,
  database: DatabaseName = "sqlite",
): Report {
  return {
    version: 1,
    database,
    console: [],
    statements: [],
    transactions: [],
    trips: [],
    reads: [],
    checks: [],
    notes: [],
    tables: [],
    grades: [],
    omitted: {},
    error,
  };
}

export function applyStep(report: Report, step: Step): void {
  if (step.kind === "omitted") {
    report.omitted[step.list] = step.count;
  } else {
    (report[step.list] as unknown[]).push(step.entry);
  }
}
