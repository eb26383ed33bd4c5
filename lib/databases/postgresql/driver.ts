import { DatabaseError, type Driver, type QueryRows } from "../../jdbc/driver";
import type { Parameter } from "../../jdbc/prepared-statement";
import { rowsOf } from "./cells";
import { OID, toWire, withNumberedPlaceholders } from "./parameters";
import type { SharedConnection, Tenant } from "./shared-connection";
import { changedRows, type Answer } from "./wire";

const MAX_PARAMETERS = 65_535;
const READS = /^\s*(select|with|values|table|show|explain)\b/i;
const WRITES = /\b(insert|update|delete|merge|into)\b/i;

/** One session factory's schema, reached as pgjdbc would reach it. */
export class PostgresqlDriver implements Driver {
  readonly tenant: Tenant;

  constructor(private readonly connection: SharedConnection) {
    this.tenant = connection.addTenant();
  }

  update(sql: string, parameters: readonly Parameter[]): number {
    return changedRows(this.#execute(sql, parameters));
  }

  query(sql: string, parameters: readonly Parameter[]): QueryRows {
    return { ...rowsOf(this.#execute(sql, parameters)), readLob: (id) => this.#readLob(id) };
  }

  queryStored(sql: string): QueryRows {
    return rowsOf(this.#execute(sql, []), { exact: true });
  }

  lastIdentity(): bigint {
    return this.queryStored("select lastval()").rows[0][0] as bigint;
  }

  isWrite(sql: string): boolean {
    const code = sql.replace(/'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\//g, " ").replace(/^[\s(]+/, "");
    return !READS.test(code) || WRITES.test(code);
  }

  caveatFor(): undefined {
    return undefined;
  }

  begin(): void {
    this.connection.begin(this.tenant);
  }

  resumeTransaction(): void {
    if (!this.connection.hasTransaction(this.tenant)) {
      this.begin();
    }
  }

  commit(): void {
    this.connection.commit(this.tenant);
  }

  rollback(): void {
    this.connection.rollback(this.tenant);
  }

  close(): void {
    this.connection.removeTenant(this.tenant);
  }

  #execute(sql: string, parameters: readonly Parameter[]): Answer {
    if (parameters.length > MAX_PARAMETERS) {
      throw new DatabaseError(
        "PostgreSQL takes at most 65,535 parameters in one statement",
        "other",
        sql,
      );
    }
    const sent = parameters.map((parameter) =>
      toWire(parameter, sql, (bytes) => this.#storeLob(bytes)),
    );
    const numbered = parameters.length > 0 ? withNumberedPlaceholders(sql) : sql;
    return this.connection.execute(this.tenant, numbered, sent, sql);
  }

  #storeLob(bytes: Uint8Array): string {
    const sql = "select lo_from_bytea(0, $1)";
    return this.connection.execute(this.tenant, sql, [{ oid: OID.bytea, value: bytes }])
      .rows[0][0]!;
  }

  #readLob(id: bigint): Uint8Array {
    return this.queryStored(`select lo_get(${id})`).rows[0][0] as Uint8Array;
  }
}
