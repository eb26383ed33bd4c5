import { Connection } from "../orm/jdbc/connection";
import { quote } from "../orm/jdbc/dialect";
import { showRows } from "./entries";
import { clip, MAX_ENTRIES, MAX_ROWS } from "./limits";
import type { Entry, Rows, ScriptError } from "./report";
import { describeError } from "./script-error";

const TABLES =
  "select name, sql from sqlite_schema where type = 'table' and name not like 'sqlite!_%' escape '!'";

export function tablesOf(connection: Connection): [name: string, ddl: string][] {
  return connection.run(TABLES)[0].rows as [string, string][];
}

export function describeTable(
  connection: Connection,
  [name, ddl]: [string, string],
): Entry<"tables"> {
  const [first, total] = connection.run(
    `select * from ${quote(name)} limit ${MAX_ROWS}; select count(*) from ${quote(name)}`,
  );
  return {
    name: clip(name),
    ddl: clip(ddl),
    ...showRows({ ...first, omitted: Number(total.rows[0][0]) - first.rows.length }),
  };
}

/** Each factory has a database of its own. The first takes in the others' tables, numbering a name that is taken. */
export function gather([first, ...others]: readonly Connection[]): Connection {
  const taken = new Set(tablesOf(first).map(([name]) => name.toLowerCase()));
  first.run("pragma foreign_keys = off");
  for (const other of others) {
    const own = tablesOf(other).map(([name]) => name);
    const isFree = (name: string): boolean => !taken.has(name.toLowerCase()) && !own.includes(name);
    for (const name of own) {
      let unique = name;
      if (taken.has(name.toLowerCase())) {
        for (let n = 2; !isFree(unique); n++) unique = `${name}_${n}`;
        other.run(`alter table ${quote(name)} rename to ${quote(unique)}`);
      }
      taken.add(unique.toLowerCase());
    }
    first.run("attach ? as other", [other.run("pragma database_list")[0].rows[0][2]]);
    for (const [name, ddl] of tablesOf(other))
      first.run(`${ddl}; insert into main.${quote(name)} select * from other.${quote(name)}`);
    first.run("detach other");
    other.close();
  }
  return first;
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
export function runSql(database: Uint8Array, sql: string): SqlOutcome {
  const connection = new Connection(database);
  let rows: Rows | null = null;
  let error: ScriptError | null = null;
  try {
    const last = connection.run(sql, [], MAX_ROWS).findLast(({ columns }) => columns.length > 0);
    rows = last ? showRows(last) : null;
  } catch (thrown) {
    error = describeError(thrown);
  }
  const changed = Number(connection.run("select total_changes()")[0].rows[0][0]);
  // Through the file, so that the tables shown leave out a transaction that was never committed.
  const after = new Connection(connection.export());
  const tables = tablesOf(after)
    .slice(0, MAX_ENTRIES.tables)
    .map((table) => describeTable(after, table));
  return { rows, changed, error, tables, database: after.export() };
}
