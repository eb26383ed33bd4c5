import { UnsupportedOperationException } from "../java/errors";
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

const LEFT_OPEN =
  "The transaction was left open, so it was rolled back. Each text has a connection of its own: put begin, the statements and commit or rollback in one.";

export interface SqlOutcome {
  /** The rows of the last statement that has columns. */
  readonly rows: Rows | null;
  readonly changed: number;
  readonly error: ScriptError | null;
  readonly notes: string[];
  readonly tables: Entry<"tables">[];
  readonly database: Uint8Array;
}

/** Runs the SQL prompt's text on a copy of a run's database. */
export async function runSql(
  database: Database,
  file: Uint8Array,
  sql: string,
): Promise<SqlOutcome | { error: ScriptError }> {
  await database.reset();
  const { value, error } = attempt(() => asHibernate(() => answer(database, file, sql)));
  return value ?? { error: describeError(error) };
}

function answer(database: Database, file: Uint8Array, sql: string): SqlOutcome {
  const copy = database.open(file);
  const { value: rows, error } = attempt(() => asHibernate(() => copy.run(sql, MAX_ROWS)));
  const changed = copy.countChanges();
  const notes = [copy.abandonTransaction() && LEFT_OPEN, copy.caveatFor(sql)];
  const leftOut = copy.leftOutOfFile();
  if (leftOut.length > 0) {
    throw new UnsupportedOperationException(
      `The prompt cannot keep ${leftOut.join(" or ")} from one text to the next, so this text was undone. Use createSQLQuery in a script.`,
    );
  }
  const tables = copy
    .listTables()
    .slice(0, MAX_ENTRIES.tables)
    .map((table) => tableEntry(copy, table, database.dialect));
  return {
    rows: rows ? showRows(rows, database.dialect) : null,
    changed,
    error: error ? describeError(error) : null,
    notes: notes.filter((text) => typeof text === "string"),
    tables,
    database: copy.export(),
  };
}
