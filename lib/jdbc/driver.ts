import type { DatabaseName } from "./databases";
import type { Dialect } from "./dialect";
import type { Parameter } from "./prepared-statement";
import type { Cell } from "./types";

/** A database engine that has been loaded. Each folder of lib/databases makes one. */
export interface Database {
  readonly name: DatabaseName;
  /** Forgets all that has been done with it. Earlier drivers and copies must not be used again. */
  reset(): Promise<void>;
  readonly dialect: Dialect;
  /** Opens a new, empty database. */
  connect(): Driver;
  /** Puts the tables of several drivers in one copy, and closes the drivers. */
  gather(drivers: readonly Driver[]): DatabaseCopy;
  /** Opens a file that `DatabaseCopy.export` made. Call `reset` first. */
  open(file: Uint8Array): DatabaseCopy;
}

/** One session factory's connection. Its methods throw a `DatabaseError` when the database refuses. */
export interface Driver {
  /** Returns the number of rows changed. */
  update(sql: string, parameters: readonly Parameter[]): number;
  query(sql: string, parameters: readonly Parameter[]): QueryRows;
  /** As `query`, with each cell exactly as it is stored, for a report to show. */
  queryStored(sql: string): QueryRows;
  /** The value that the last INSERT gave to an identity column. */
  lastIdentity(table: string, column: string): bigint;
  /** Whether a statement would change the database, or end a transaction. */
  isWrite(sql: string): boolean;
  /** Why plain SQL may not do here what it does in other databases. */
  caveatFor(sql: string): string | undefined;
  begin(): void;
  /** Begins a transaction, unless the last one is still open. */
  resumeTransaction(): void;
  commit(): void;
  rollback(): void;
  close(): void;
}

/** The tables of a finished run, for the tables view, the SQL prompt and the download. */
export interface DatabaseCopy {
  listTables(): TableDefinition[];
  readTable(name: string, limit: number): LimitedRows;
  /** Runs any number of statements. Returns the rows of the last one that has columns. */
  run(sql: string, limit: number): LimitedRows | undefined;
  /** As the driver's. */
  caveatFor(sql: string): string | undefined;
  /** Rolls back a transaction that `run` left open. Returns whether there was one. */
  abandonTransaction(): boolean;
  /** How many rows have been changed since the copy was opened. */
  countChanges(): number;
  /** The kinds of object in it that its file cannot hold, as in "a policy". */
  leftOutOfFile(): string[];
  /** The copy as a file. It is closed afterwards. */
  export(): Uint8Array;
}

export interface TableDefinition {
  readonly name: string;
  readonly ddl: string;
}

export interface QueryRows {
  readonly columns: string[];
  readonly rows: Cell[][];
  /** The columns' types, in a database where the column decides what a cell is. */
  readonly types?: string[];
  /** For a database that keeps a LOB elsewhere, and its id in the cell. */
  readonly readLob?: (id: bigint) => Uint8Array;
}

export interface LimitedRows extends QueryRows {
  /** Rows beyond the limit, which were counted and not kept. */
  readonly omitted: number;
}

type Category = "constraint" | "grammar" | "data" | "other";

/** The classes of SQLSTATE, which are its first two characters, as Hibernate groups them. */
const CATEGORIES: [RegExp, Category][] = [
  [/^(07|20|37|42|65|S0)/, "grammar"],
  [/^(23|27|44)/, "constraint"],
  [/^(02|21|22)/, "data"],
];

/** A statement that the database refused. The category decides which exception Hibernate throws. */
export class DatabaseError extends Error {
  sqlState: string | undefined;

  constructor(
    message: string,
    readonly category: Category,
    readonly sql: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  static ofState(
    message: string,
    sqlState: string,
    sql: string,
    options?: ErrorOptions,
  ): DatabaseError {
    const category = CATEGORIES.find(([pattern]) => pattern.test(sqlState))?.[1] ?? "other";
    const error = new DatabaseError(`${message} (SQLSTATE ${sqlState})`, category, sql, options);
    error.sqlState = sqlState;
    return error;
  }
}
