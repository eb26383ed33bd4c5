import type { BindParams, Database, Statement } from "sql.js";
import {
  ConstraintViolationException,
  GenericJDBCException,
  LockAcquisitionException,
  messageOf,
  SQLGrammarException,
} from "../errors";
import { ormEvents, type Reason } from "../events";
import { openDatabase } from "./engine";
import {
  BYTE_ORDER_MARK,
  exactRow,
  mayBeRounded,
  startsWithMark,
  withExactIntegers,
  withMarks,
} from "./exact-cells";
import type { PreparedStatement } from "./prepared-statement";
import { ResultSet } from "./result-set";
import type { Cell } from "./types";

const CACHED_STATEMENTS = 200;

export interface Rows {
  readonly columns: string[];
  readonly rows: Cell[][];
  /** Rows beyond the limit, which were counted and not kept. */
  readonly omitted: number;
}

/** One in-memory SQLite database. Like SQLite itself, it lets one transaction write at a time. */
export class Connection {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement>();
  #writer: object | undefined;
  #isWatched = false;
  #mayHoldMarks = false;

  constructor(file?: Uint8Array) {
    this.#database = openDatabase(file);
  }

  /** Keeps the data past `release`, so that a report can show it. */
  watch(): void {
    this.#isWatched = true;
  }

  release(): void {
    if (!this.#isWatched) this.close();
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  /** Starts a transaction for `writer`, unless it has one. */
  lock(writer: object, sql: string): void {
    if (this.#writer === writer) return;
    if (this.#writer) {
      const cause = "The database is locked: another session has written and not yet committed";
      throw new LockAcquisitionException(cause, sql);
    }
    this.run("begin");
    this.#writer = writer;
  }

  unlock(writer: object, outcome: "commit" | "rollback"): void {
    if (this.#writer !== writer) return;
    this.run(outcome);
    this.#writer = undefined;
  }

  /** Returns whether there was uncommitted work to roll back. */
  abandonTransaction(): boolean {
    if (!this.#writer) return false;
    this.unlock(this.#writer, "rollback");
    return true;
  }

  /** Returns the number of rows changed. */
  update(sql: string, st?: PreparedStatement, reason?: Reason): number {
    this.#beforeSending(sql, st, reason);
    try {
      this.#prepare(sql).run((st?.cells ?? []) as BindParams);
    } catch (error) {
      throw this.#failure(error, sql);
    }
    return this.#database.getRowsModified();
  }

  query(sql: string, st?: PreparedStatement): ResultSet {
    const rows: Cell[][] = [];
    const { columns } = this.scan(sql, st, (rs) => rows.push(rs.row));
    return new ResultSet(columns, rows);
  }

  /** Visits each row without keeping it. `visit` may run other queries. */
  scan(sql: string, st: PreparedStatement | undefined, visit: (rs: ResultSet) => void): ResultSet {
    this.#beforeSending(sql, st);
    let statement: Statement;
    try {
      statement = this.#prepare(sql);
      statement.bind((st?.cells ?? []) as BindParams);
    } catch (error) {
      throw this.#failure(error, sql);
    }
    // Out of the cache meanwhile, so that another query can neither reuse nor free it.
    this.#statements.delete(sql);
    try {
      let row = this.#step(statement, sql);
      const rs = new ResultSet(statement.getColumnNames(), []);
      for (; row; row = this.#step(statement, sql)) {
        rs.row = row;
        visit(rs);
      }
      return rs;
    } finally {
      statement.reset();
      this.#statements.get(sql)?.free();
      this.#statements.set(sql, statement);
    }
  }

  /**
   * Runs statements that the report does not log, and returns the rows of each.
   * Every INTEGER is a bigint here, so a cell's JavaScript type gives its storage class.
   */
  run(sql: string, cells: Cell[] = [], limit = Infinity): Rows[] {
    const results: Rows[] = [];
    try {
      for (const statement of this.#database.iterateStatements(sql)) {
        statement.bind(cells as BindParams);
        const rows: Cell[][] = [];
        let omitted = 0;
        while (statement.step()) {
          if (rows.length < limit) rows.push(withMarks(statement, exactRow(statement)));
          else omitted++;
        }
        results.push({ columns: statement.getColumnNames(), rows, omitted });
      }
    } catch (error) {
      throw this.#failure(error, sql);
    }
    return results;
  }

  /** The database as a file. The connection is closed afterwards. */
  export(): Uint8Array {
    const file = this.#database.export();
    this.close();
    return file;
  }

  #beforeSending(sql: string, st?: PreparedStatement, reason?: Reason): void {
    if (ormEvents.isOpen)
      ormEvents.emit({ kind: "statement", sql, parameters: st?.parameters ?? [], reason });
    this.#mayHoldMarks ||=
      sql.includes(BYTE_ORDER_MARK) || (st?.cells.some(startsWithMark) ?? false);
  }

  #step(statement: Statement, sql: string): Cell[] | undefined {
    try {
      if (!statement.step()) return undefined;
    } catch (error) {
      throw this.#failure(error, sql);
    }
    const row = this.#mayHoldMarks ? withMarks(statement, statement.get()) : statement.get();
    return row.some(mayBeRounded) ? withExactIntegers(statement, row) : row;
  }

  #prepare(sql: string): Statement {
    let statement = this.#statements.get(sql);
    if (statement) return statement;
    if (this.#statements.size >= CACHED_STATEMENTS) {
      for (const cached of this.#statements.values()) cached.free();
      this.#statements.clear();
    }
    this.#statements.set(sql, (statement = this.#database.prepare(sql)));
    return statement;
  }

  #failure(cause: unknown, sql: string): Error {
    this.#statements.get(sql)?.reset();
    const message = messageOf(cause);
    if (/constraint failed/.test(message))
      return new ConstraintViolationException(message, sql, { cause });
    if (/syntax error|no such|unrecognized|incomplete/.test(message))
      return new SQLGrammarException(message, sql, { cause });
    return new GenericJDBCException(message, sql, { cause });
  }
}
