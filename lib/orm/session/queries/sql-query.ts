import { suggestOrList } from "../../../java/suggest";
import type { PreparedStatement } from "../../../jdbc/prepared-statement";
import { QueryException } from "../../errors";
import type { Selection } from "../../hql/translate";
import { renamed } from "../../mapping/model";
import type { EntityClass, TypeReference } from "../../mapping/options";
import { resolveType, unmapped } from "../../mapping/type-system";
import { bind } from "../binding";
import type { UnitOfWork } from "../unit-of-work";
import { mappingByClass, onlyResult, readRows } from "./results";

// Quoted text and comments are matched too, so that nothing inside them counts.
const TOKENS = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[^]*?\*\/|:[a-z_]\w*|\?|;|\S/gi;

/** A query in the database's own SQL. Cells come back as it holds them, unless `addScalar` or `addEntity` says how to read them. */
export class SQLQuery<T = unknown> {
  readonly #work: () => UnitOfWork;
  readonly #sql: string;
  /** Names and positions from 0, in the order of their placeholders. */
  readonly #slots: (string | number)[] = [];
  readonly #values = new Map<string | number, { value: unknown; type?: TypeReference }>();
  readonly #selections: Selection[] = [];

  /** @internal */
  constructor(work: () => UnitOfWork, sql: string) {
    this.#work = work;
    let position = 0;
    let hasEnded = false;
    this.#sql = String(sql).replace(TOKENS, (token) => {
      if (/^(--|\/\*)/.test(token)) {
        return token;
      }
      if (token === ";") {
        hasEnded = !/^\s*create\s+(temp\w*\s+)?trigger/i.test(sql);
      } else if (hasEnded) {
        throw new QueryException("createSQLQuery takes one statement, but this text has several.");
      }
      if (!/^(\?|:.+)$/.test(token)) {
        return token;
      }
      this.#slots.push(token === "?" ? position++ : token.slice(1));
      return "?";
    });
  }

  /** Sets a `:name`, or a `?` by its position from 0. Without a type, the value's class is looked up. */
  setParameter(nameOrPosition: string | number, value: unknown, type?: TypeReference): this {
    if (!this.#slots.includes(nameOrPosition)) {
      throw new QueryException(
        `The query has no parameter ${nameOrPosition}.${suggestOrList(String(nameOrPosition), this.#slots.map(String))}`,
      );
    }
    this.#values.set(nameOrPosition, { value, type });
    return this;
  }

  /** Reads a column, or several, through a type. */
  addScalar(columns: string | string[], type: TypeReference): this {
    const names = [columns].flat();
    const { types } = this.#work().factory;
    const mapping = unmapped(types, resolveType(types, type, names[0]));
    this.#selections.push({ kind: "value", value: renamed(mapping, () => names.shift()!) });
    return this;
  }

  /** Reads an entity from the row, which must have all of its columns. */
  addEntity(javaClass: EntityClass): this {
    this.#selections.push({
      kind: "entity",
      entity: this.#work().factory.entityOfClass(javaClass),
    });
    return this;
  }

  /** Runs the query. A row is its one cell, or an array of several. */
  list(): T[] {
    const work = this.#work();
    const st = this.#statement(work);
    // A write can be sent through list() too, and must not slip out of the transaction.
    if (work.isInTransaction && !/^\s*select\b/i.test(this.#sql)) {
      work.factory.connection.lock(work, this.#sql);
    }
    if (this.#selections.length > 0) {
      return readRows(work, this.#sql, st, this.#selections) as T[];
    }
    return work.query(this.#sql, st).rows.map((row) => (row.length === 1 ? row[0] : row)) as T[];
  }

  /** The only result, or null. Throws when there are several. */
  uniqueResult(): T | null {
    return onlyResult(this.list());
  }

  /** Runs a write, and returns the number of rows that it changed. */
  executeUpdate(): number {
    const work = this.#work();
    return work.autoCommitted(() => work.write(this.#sql, this.#statement(work)));
  }

  #statement(work: UnitOfWork): PreparedStatement {
    const st = work.newStatement();
    for (const slot of this.#slots) {
      const given = this.#values.get(slot);
      if (!given) {
        throw new QueryException(`The parameter ${slot} was not set.`);
      }
      const mapping = given.type
        ? unmapped(work.factory.types, resolveType(work.factory.types, given.type, String(slot)))
        : mappingByClass(work, given.value);
      if (mapping.columns.length > 1) {
        throw new QueryException(
          `The parameter ${slot} has several columns. Give each part a parameter of its own.`,
        );
      }
      bind(work, st, mapping, given.value);
    }
    return st;
  }
}
