import type { BindParams, Database as SqlJsDatabase, Statement } from "sql.js";
import { messageOf } from "../../java/errors";
import { DatabaseError, type Driver, type LimitedRows, type QueryRows } from "../../jdbc/driver";
import type { Parameter } from "../../jdbc/prepared-statement";
import type { Cell } from "../../jdbc/types";
import {
  BYTE_ORDER_MARK,
  exactRow,
  mayBeRounded,
  startsWithMark,
  withExactIntegers,
  withMarks,
} from "./exact-cells";
import { addFunctions } from "./functions";

const CACHED_STATEMENTS = 200;

/** One SQLite database in memory. */
export class SqliteDriver implements Driver {
  readonly #database: SqlJsDatabase;
  readonly #statements = new Map<string, Statement>();
  /** Whether any text that was sent starts with U+FEFF, which takes a second read to keep. */
  #mayHoldMarks = false;

  constructor(database: SqlJsDatabase) {
    this.#database = database;
    database.run(
      "pragma foreign_keys = on; pragma case_sensitive_like = on; pragma journal_mode = memory",
    );
    addFunctions(database);
  }

  update(sql: string, parameters: readonly Parameter[]): number {
    return this.#execute(sql, parameters, (statement) => {
      statement.step();
      return this.#database.getRowsModified();
    });
  }

  query(sql: string, parameters: readonly Parameter[]): QueryRows {
    return this.#execute(sql, parameters, (statement) => {
      const rows: Cell[][] = [];
      while (statement.step()) {
        const row = this.#mayHoldMarks ? withMarks(statement, statement.get()) : statement.get();
        rows.push(row.some(mayBeRounded) ? withExactIntegers(statement, row) : row);
      }
      return { columns: statement.getColumnNames(), rows };
    });
  }

  queryStored(sql: string): QueryRows {
    return this.run(sql)[0];
  }

  lastIdentity(): bigint {
    return this.queryStored("select last_insert_rowid()").rows[0][0] as bigint;
  }

  begin(): void {
    this.run("begin");
  }

  commit(): void {
    this.run("commit");
  }

  rollback(): void {
    this.run("rollback");
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  /**
   * Runs any number of statements, and returns the rows of each.
   * Every INTEGER is a bigint here, so a cell's JavaScript type gives its storage class.
   */
  run(sql: string, cells: Cell[] = [], limit = Infinity): LimitedRows[] {
    const results: LimitedRows[] = [];
    try {
      for (const statement of this.#database.iterateStatements(sql)) {
        statement.bind(cells as BindParams);
        results.push(readStoredRows(statement, limit));
      }
    } catch (error) {
      throw refusal(error, sql);
    }
    return results;
  }

  /** The database as a file. The driver is closed afterwards. */
  export(): Uint8Array {
    const file = this.#database.export();
    this.close();
    return file;
  }

  #execute<T>(sql: string, parameters: readonly Parameter[], read: (statement: Statement) => T): T {
    const cells = parameters.map(({ cell }) => cell);
    this.#mayHoldMarks ||= sql.includes(BYTE_ORDER_MARK) || cells.some(startsWithMark);
    let statement: Statement | undefined;
    try {
      statement = this.#prepare(sql);
      statement.bind(cells as BindParams);
      return read(statement);
    } catch (error) {
      throw refusal(error, sql);
    } finally {
      statement?.reset();
    }
  }

  #prepare(sql: string): Statement {
    const cached = this.#statements.get(sql);
    if (cached) {
      return cached;
    }
    if (this.#statements.size >= CACHED_STATEMENTS) {
      this.#statements.forEach((statement) => statement.free());
      this.#statements.clear();
    }
    const statement = this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}

function readStoredRows(statement: Statement, limit: number): LimitedRows {
  const rows: Cell[][] = [];
  let omitted = 0;
  while (statement.step()) {
    if (rows.length < limit) {
      rows.push(withMarks(statement, exactRow(statement)));
    } else {
      omitted++;
    }
  }
  return { columns: statement.getColumnNames(), rows, omitted };
}

// sql.js gives no error codes, so the message has to tell.
function refusal(cause: unknown, sql: string): DatabaseError {
  const message = messageOf(cause);
  if (/constraint failed/.test(message)) {
    return new DatabaseError(message, "constraint", sql, { cause });
  }
  const isGrammar = /syntax error|no such|unrecognized|incomplete/.test(message);
  return new DatabaseError(message, isGrammar ? "grammar" : "other", sql, { cause });
}
