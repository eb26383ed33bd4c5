import type { DatabaseCopy, LimitedRows, TableDefinition } from "../../jdbc/driver";
import type { SqliteDriver } from "./driver";
import { quote } from "./quoting";

const LIST_TABLES =
  "select name, sql from sqlite_schema where type = 'table' and name not like 'sqlite!_%' escape '!'";

/** A run's tables as one SQLite database. */
export class SqliteCopy implements DatabaseCopy {
  constructor(private readonly driver: SqliteDriver) {}

  listTables(): TableDefinition[] {
    return tablesOf(this.driver);
  }

  readTable(name: string, limit: number): LimitedRows {
    const first = this.driver.queryStored(`select * from ${quote(name)} limit ${limit}`);
    const [[total]] = this.driver.queryStored(`select count(*) from ${quote(name)}`).rows;
    return { ...first, omitted: Number(total) - first.rows.length };
  }

  run(sql: string, limit: number): LimitedRows | undefined {
    return this.driver.run(sql, [], limit).findLast(({ columns }) => columns.length > 0);
  }

  caveatFor(sql: string): string | undefined {
    return this.driver.caveatFor(sql);
  }

  leftOutOfFile(): string[] {
    return [];
  }

  abandonTransaction(): boolean {
    const wasOpen = !this.driver.resumeTransaction();
    this.driver.rollback();
    return wasOpen;
  }

  countChanges(): number {
    return this.driver.countChanges();
  }

  export(): Uint8Array {
    return this.driver.export();
  }
}

/** The first database takes in the tables of the others. */
export function gather([first, ...others]: readonly SqliteDriver[]): SqliteCopy {
  const taken = new Set(tablesOf(first).map(({ name }) => name.toLowerCase()));
  first.run("pragma foreign_keys = off");
  for (const other of others) {
    renameTakenTables(other, taken);
    const [[, , fileName]] = other.queryStored("pragma database_list").rows;
    first.run("attach ? as other", [fileName]);
    for (const { name, ddl } of tablesOf(other)) {
      first.run(`${ddl}; insert into main.${quote(name)} select * from other.${quote(name)}`);
    }
    first.run("detach other");
    other.close();
  }
  return new SqliteCopy(first);
}

/** A name that is taken gets _2, _3 and so on. Every name ends up in `taken`. */
function renameTakenTables(driver: SqliteDriver, taken: Set<string>): void {
  const own = tablesOf(driver).map(({ name }) => name);
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase()) && !own.includes(name);
  for (const name of own) {
    let unique = name;
    if (taken.has(name.toLowerCase())) {
      for (let number = 2; !isFree(unique); number++) {
        unique = `${name}_${number}`;
      }
      driver.run(`alter table ${quote(name)} rename to ${quote(unique)}`);
    }
    taken.add(unique.toLowerCase());
  }
}

function tablesOf(driver: SqliteDriver): TableDefinition[] {
  return driver
    .queryStored(LIST_TABLES)
    .rows.map(([name, ddl]) => ({ name: String(name), ddl: String(ddl) }));
}
