import { diffArrays } from "diff";
import type { LabEvent } from "../lab/events";
import type { Change, StatementEvent } from "../orm/events";
import type { Rows as RawRows } from "../orm/jdbc/connection";
import { describeCall, describeCell, storageClassOf } from "../orm/jdbc/describe";
import { warningFor } from "../orm/jdbc/portability";
import type { Cell } from "../orm/jdbc/types";
import { inspect } from "../orm/values/inspect";
import { clip, MAX_ROWS } from "./limits";
import type { Entry, Marked, Rows, ShownCell } from "./report";
import { describeError } from "./script-error";

type Event<Kind> = Extract<LabEvent, { kind: Kind }>;

const showCell = (cell: Cell): ShownCell => ({
  text: describeCell(cell),
  storage: storageClassOf(cell),
});

export function showRows({ columns, rows, omitted }: RawRows): Rows {
  return { columns: columns.map(clip), rows: rows.map((row) => row.map(showCell)), omitted };
}

export function warningsOf({ parameters }: StatementEvent): string[] {
  return parameters.flatMap((parameter) => warningFor(parameter) ?? []).map(clip);
}

export function statementEntry(event: StatementEvent): Entry<"statements"> {
  const { sql, parameters, reason } = event;
  const shown = parameters.slice(0, MAX_ROWS).map(({ cell }) => describeCell(cell));
  return {
    sql: clip(sql),
    parameters:
      parameters.length > MAX_ROWS
        ? [...shown, `… and ${parameters.length - MAX_ROWS} more`]
        : shown,
    reasons: (reason?.kind === "changes"
      ? reason.changes.map(describeChange)
      : reason
        ? [reason.text]
        : []
    ).map(clip),
    warnings: warningsOf(event),
  };
}

function describeChange({ path, before, after }: Change): string {
  const [old, current] = [inspect(before ?? null), inspect(after ?? null)];
  return old === current
    ? `${path} still reads ${old}, but does not equal its snapshot.`
    : `${path} changed from ${old} to ${current}.`;
}

export function tripEntry({
  type,
  columns,
  trips,
  writeZone,
  readZone,
}: Event<"trip">): Entry<"trips"> {
  // Past the limit, a value that did not come back is worth more than one that did.
  const isDull = ({ verdict, warnings }: (typeof trips)[number]): number =>
    Number(verdict === "identical" && warnings.length === 0);
  const shown =
    trips.length > MAX_ROWS
      ? trips.toSorted((a, b) => isDull(a) - isDull(b)).slice(0, MAX_ROWS)
      : trips;
  const rows = shown.map(({ value, parameters, cells, loaded, verdict, warnings, error }) => {
    const texts = [clip(inspect(value, writeZone)), clip(inspect(loaded, readZone))] as const;
    const [before, after] =
      verdict === "equal" || verdict === "changed"
        ? markDifferences(...texts)
        : texts.map((text) => ({ text, marks: [] }));
    return {
      value: before,
      calls: parameters.map((parameter, i) => clip(describeCall(parameter, i + 1))),
      cells: cells.map(showCell),
      loaded: error ? null : after,
      verdict,
      warnings: warnings.map(clip),
      error: error ? describeError(error) : null,
    };
  });
  return {
    type: clip(String(type)),
    columns: columns.map(clip),
    rows,
    omitted: trips.length - rows.length,
  };
}

export function readEntry({ type, reads, readZone }: Event<"read">): Entry<"reads"> {
  const rows = reads.slice(0, MAX_ROWS).map(({ cells, loaded, error }) => ({
    cells: cells.map(showCell),
    loaded: error ? null : clip(inspect(loaded, readZone)),
    error: error ? describeError(error) : null,
  }));
  return { type: clip(String(type)), rows, omitted: reads.length - rows.length };
}

export function checkEntry({ type, findings }: Event<"check">): Entry<"checks"> {
  return {
    type: clip(String(type)),
    findings: findings.map((finding) =>
      finding.evidence ? { ...finding, evidence: clip(finding.evidence) } : { ...finding },
    ),
  };
}

function markDifferences(before: string, after: string): [Marked, Marked] {
  const words = (text: string): string[] =>
    text.match(/\\u[\da-f]{4}|\d+(?:\.\d+)?|[a-z]+|[^]/giu) ?? [];
  const sides: [Marked, Marked] = [
    { text: "", marks: [] },
    { text: "", marks: [] },
  ];
  const parts = diffArrays(words(before), words(after), { maxEditLength: 200 });
  if (!parts)
    return [
      { text: before, marks: [[0, before.length]] },
      { text: after, marks: [[0, after.length]] },
    ];
  for (const { value, added, removed } of parts) {
    for (const side of added ? [sides[1]] : removed ? [sides[0]] : sides) {
      const start = side.text.length;
      side.text += value.join("");
      if (added || removed) side.marks.push([start, side.text.length]);
    }
  }
  return sides;
}
