// PGlite has one connection, and each session factory needs a database of its own. So each gets a
// schema, and a transaction that starts while another is open becomes a savepoint inside that.
import { note } from "../../java/notes";
import { DatabaseError } from "../../jdbc/driver";
import type { Answer, Wire, WireParameter } from "./wire";

/** One factory's part of the connection. */
export interface Tenant {
  readonly schema: string;
  /** Set when another factory's rollback has taken its work along. */
  isLost: boolean;
}

interface Level {
  readonly owner: Tenant;
  /** All whose writes a rollback to this level would undo. */
  readonly writers: Set<Tenant>;
  isCommitted: boolean;
}

const CONTROLS_TRANSACTION = /^\s*(begin|start|commit|end|rollback|abort|savepoint|release)\b/i;
const LOST =
  "This factory's work was undone by the rollback of another factory. PostgreSQL has one connection here, so end one factory's transaction before you use the next";

export class SharedConnection {
  #levels: Level[] = [];
  /** Whose search path is set, if that is known. */
  #current: Tenant | undefined;
  #last: Tenant | undefined;
  #tenantCount = 0;

  constructor(readonly wire: Wire) {}

  addTenant(): Tenant {
    this.#tenantCount++;
    const tenant = { schema: `factory_${this.#tenantCount}`, isLost: false };
    this.execute(tenant, `create schema ${tenant.schema}`, []);
    return tenant;
  }

  removeTenant(tenant: Tenant): void {
    if (this.hasTransaction(tenant)) {
      this.rollback(tenant);
    }
    this.#levels.forEach(({ writers }) => writers.delete(tenant));
    if (!this.wire.isBroken) {
      this.#guarded(() => this.wire.run(`drop schema if exists ${tenant.schema} cascade`));
    }
  }

  /** A statement that fails leaves every transaction as it was. The session knows that its own is aborted. */
  execute(
    tenant: Tenant,
    sql: string,
    parameters: readonly WireParameter[],
    shownSql = sql,
  ): Answer {
    if (tenant.isLost) {
      throw new DatabaseError(LOST, "other", shownSql);
    }
    if (this.#current !== tenant) {
      // One factory's settings must not reach another.
      const reset = this.#last === tenant ? "" : "reset all; ";
      this.wire.run(`${reset}set search_path = ${tenant.schema}, public`);
      this.#last = tenant;
      this.#current = tenant;
    }
    if (CONTROLS_TRANSACTION.test(sql)) {
      return this.#control(tenant, sql);
    }
    const answer = this.#guarded(() => this.wire.execute(sql, parameters, shownSql));
    if (!answer.tag.startsWith("SELECT")) {
      this.#levels.at(-1)?.writers.add(tenant);
    }
    return answer;
  }

  hasTransaction(tenant: Tenant): boolean {
    return this.#levelOf(tenant) >= 0;
  }

  begin(owner: Tenant): void {
    this.wire.run(this.#levels.length === 0 ? "begin" : `savepoint level_${this.#levels.length}`);
    this.#levels.push({ owner, writers: new Set(), isCommitted: false });
  }

  /** A level under one that is still open waits for that to end. */
  commit(owner: Tenant): void {
    if (this.hasTransaction(owner)) {
      this.#levels[this.#levelOf(owner)].isCommitted = true;
    }
    this.#finishCommitted();
  }

  rollback(owner: Tenant): void {
    const depth = this.#levelOf(owner);
    if (depth < 0) {
      return;
    }
    this.#markLost(this.#levels.splice(depth), owner);
    this.#current = undefined;
    if (!this.wire.isBroken) {
      this.wire.run(
        depth === 0 ? "rollback" : `rollback to level_${depth}; release level_${depth}`,
      );
      this.#finishCommitted();
    }
  }

  #levelOf(tenant: Tenant): number {
    return this.#levels.findIndex(({ owner, isCommitted }) => owner === tenant && !isCommitted);
  }

  #finishCommitted(): void {
    while (this.#levels.at(-1)?.isCommitted) {
      const { writers } = this.#levels.pop()!;
      writers.forEach((writer) => this.#levels.at(-1)?.writers.add(writer));
      this.wire.run(this.#levels.length === 0 ? "commit" : `release level_${this.#levels.length}`);
    }
  }

  #markLost(undone: readonly Level[], except: Tenant): void {
    for (const writer of undone.flatMap(({ writers }) => [...writers])) {
      if (writer !== except) {
        writer.isLost = true;
        note(`${LOST}.`);
      }
    }
  }

  /** A script's own commit, rollback or savepoint. */
  #control(tenant: Tenant, sql: string): Answer {
    this.#current = undefined;
    const answer = this.wire.execute(sql, []);
    if (!this.wire.isInTransaction) {
      this.#markLost(answer.tag === "ROLLBACK" ? this.#levels : [], tenant);
      this.#levels = [];
    }
    return answer;
  }

  #guarded<T>(work: () => T): T {
    if (!this.wire.isInTransaction) {
      return work();
    }
    this.wire.run("savepoint one_statement");
    try {
      const result = work();
      this.wire.run("release one_statement");
      return result;
    } catch (error) {
      if (!this.wire.isBroken) {
        this.wire.run("rollback to one_statement; release one_statement");
      }
      throw error;
    }
  }
}
