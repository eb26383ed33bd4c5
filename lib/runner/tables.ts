import type { Dialect } from "../jdbc/dialect";
import type { Database, DatabaseCopy, TableDefinition } from "../jdbc/driver";
import { attempt } from "../lab/attempt";
import { asHibernate } from "../orm/connection";
import { showRows } from "./entries";
import { clip, MAX_ENTRIES, MAX_ROWS } from "./limits";
import type { Entry, Rows, ScriptError } from "./report";
import { describeError } from "./script-error";

export function tableEntry(
  copy: DatabaseCopy,
  { name, ddl }: TableDefinition,
  dialect: Dialect,
): Entry<"tables"> {
  return { name: clip(name), ddl: clip(ddl), ...showRows(copy.readTable(name, MAX_ROWS), dialect) };
}

export interface SqlOutcome {
  /** The rows of the last statement that has columns. */
  readonly rows: Rows | null;
  readonly changed: number;
  readonly error: ScriptError | null;
  readonly tables: Entry<"tables">[];
  readonly database: Uint8Array;
}

/** Runs the SQL prompt's text on a copy of a run's database. */
export function runSql(database: Database, file: Uint8Array, sql: string): SqlOutcome {
  const copy = database.open(file);
  const { value: rows, error } = attempt(() => asHibernate(() => copy.run(sql, MAX_ROWS)));
  const changed = copy.countChanges();
  // Through the file, so that the tables shown leave out a transaction that was never committed.
  const after = database.open(copy.export());
  const tables = after
    .listTables()
    .slice(0, MAX_ENTRIES.tables)
    .map((table) => tableEntry(after, table, database.dialect));
  return {
    rows: rows ? showRows(rows, database.dialect) : null,
    changed,
    error: error ? describeError(error) : null,
    tables,
    database: after.export(),
  };
}
