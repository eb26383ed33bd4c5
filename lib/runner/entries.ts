// Turns the events of a run into the entries of its report.
import { inspect } from "../java/inspect";
import { describeCall, describeCell } from "../jdbc/describe";
import { declaredType, type Dialect } from "../jdbc/dialect";
import type { LimitedRows } from "../jdbc/driver";
import type { Cell } from "../jdbc/types";
import type { StoredRowsRead, TripsMade, TypeChecked } from "../lab/events";
import type { Trip } from "../lab/results";
import type { Change, Reason, StatementSent } from "../orm/events";
import { clip, MAX_ROWS } from "./limits";
import { markDifferences } from "./mark-differences";
import type { Entry, Rows, ShownCell } from "./report";
import { describeError } from "./script-error";

function showCells(
  cells: readonly Cell[],
  dialect: Dialect,
  types: readonly string[] = [],
): ShownCell[] {
  return cells.map((cell, i) => {
    const { text, storage } = dialect.cells.show(cell, types[i]);
    return { text: clip(text), storage };
  });
}

export function showRows({ columns, rows, types, omitted }: LimitedRows, dialect: Dialect): Rows {
  return {
    columns: columns.map(clip),
    rows: rows.map((row) => showCells(row, dialect, types)),
    omitted,
  };
}

export function warningsOf({ parameters, dialect }: StatementSent): string[] {
  return parameters.flatMap((parameter) => dialect.warningFor(parameter) ?? []).map(clip);
}

export function statementEntry(
  event: StatementSent,
  transaction: number | null,
): Entry<"statements"> {
  const {
    sql,
    parameters,
    origin: { reason },
  } = event;
  const shown = parameters.slice(0, MAX_ROWS).map(({ cell }) => describeCell(cell));
  if (parameters.length > MAX_ROWS) {
    shown.push(`… and ${parameters.length - MAX_ROWS} more`);
  }
  return {
    sql: clip(sql),
    parameters: shown,
    reasons: reason ? describeReason(reason).map(clip) : [],
    warnings: warningsOf(event),
    transaction,
  };
}

function describeReason(reason: Reason): string[] {
  return reason.kind === "changes" ? reason.changes.map(describeChange) : [reason.text];
}

function describeChange({ path, before, after }: Change): string {
  const old = inspect(before ?? null);
  const current = inspect(after ?? null);
  return old === current
    ? `${path} still reads ${old}, but does not equal its snapshot.`
    : `${path} changed from ${old} to ${current}.`;
}

function hasTrouble({ verdict, warnings }: Trip): boolean {
  return verdict !== "identical" || warnings.length > 0;
}

export function tripEntry({ table, trips }: TripsMade): Entry<"trips"> {
  const { dialect } = table.factory;
  // Past the limit, a value that did not come back is worth more than one that did.
  const ordered =
    trips.length > MAX_ROWS
      ? [...trips.filter(hasTrouble), ...trips.filter((trip) => !hasTrouble(trip))]
      : trips;
  const rows = ordered
    .slice(0, MAX_ROWS)
    .map(({ value, parameters, cells, loaded, verdict, warnings, error }) => {
      const texts = [
        clip(inspect(value, table.writeZone)),
        clip(inspect(loaded, table.readZone)),
      ] as const;
      const [before, after] =
        verdict === "equal" || verdict === "changed"
          ? markDifferences(...texts)
          : texts.map((text) => ({ text, marks: [] }));
      return {
        value: before,
        calls: parameters.map((parameter, i) => clip(describeCall(parameter, i + 1))),
        cells: showCells(cells, dialect, table.cellTypes),
        loaded: error ? null : after,
        verdict,
        warnings: warnings.map(clip),
        error: error ? describeError(error) : null,
      };
    });
  return {
    type: clip(String(table.type.getName())),
    database: table.database,
    columns: table.mapping.written.map((column) =>
      clip(`${column.name} ${declaredType(dialect, column)}`),
    ),
    rows,
    omitted: trips.length - rows.length,
  };
}

export function readEntry({ table, reads }: StoredRowsRead): Entry<"reads"> {
  const rows = reads.slice(0, MAX_ROWS).map(({ cells, loaded, error }) => ({
    cells: showCells(cells, table.factory.dialect, table.cellTypes),
    loaded: error ? null : clip(inspect(loaded, table.readZone)),
    error: error ? describeError(error) : null,
  }));
  return {
    type: clip(String(table.type.getName())),
    database: table.database,
    rows,
    omitted: reads.length - rows.length,
  };
}

/** `script` is the compiled text, whose lines are those of the source. */
export function checkEntry({ typeName, outcomes }: TypeChecked, script: string): Entry<"checks"> {
  return {
    type: clip(String(typeName)),
    findings: outcomes.map(({ finding: { evidence, cautions, ...finding }, error, code }) => {
      const line = (error && describeError(error).line) ?? lineOfMethod(script, typeName, code);
      return {
        ...finding,
        ...(evidence && { evidence: clip(evidence) }),
        ...(cautions && { cautions: cautions.map(clip) }),
        ...(line && { line }),
      };
    }),
  };
}

function lineOfMethod(
  script: string,
  className: string,
  code: string | undefined,
): number | undefined {
  if (code === undefined || !script.includes(code)) {
    return undefined;
  }
  // Two classes can have the same method, word for word.
  const inClass = script.indexOf(code, script.indexOf(`class ${className} `));
  return script.slice(0, inClass < 0 ? script.lastIndexOf(code) : inClass).split("\n").length;
}
