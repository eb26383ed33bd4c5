import { javaError, QueryException } from "../errors";
import { PreparedStatement } from "../jdbc/prepared-statement";
import { decimalKey } from "../jdbc/sql-functions";
import type { Cell } from "../jdbc/types";
import { basicValue, type Value } from "../mapping/model";
import { bind, cellKey } from "../session/binding";
import { flush } from "../session/flush";
import type { UnitOfWork } from "../session/unit-of-work";
import { suggestOrList } from "../suggest";
import { inspect } from "../values/inspect";
import type { Binder } from "./conditions";
import { errorAt, parse } from "./parse";
import { mappingByClass, onlyResult, readRows } from "./results";
import type { Statement } from "./syntax";
import { translate } from "./translate";

/**
 * An HQL query. A row is its one selected value, or an array of several.
 * A parameter is bound through the type of the property that it is compared with.
 */
export class Query<T = unknown> {
  readonly #work: () => UnitOfWork;
  readonly #hql: string;
  readonly #statement: Statement;
  readonly #tables: ReadonlySet<string>;
  readonly #names = new Set<string>();
  readonly #values = new Map<string, { values: unknown[]; isList: boolean }>();
  #first = 0;
  #most = Infinity;

  /** @internal */
  constructor(work: () => UnitOfWork, hql: string) {
    if (typeof hql !== "string")
      throw new QueryException(`createQuery takes a string, but got ${inspect(hql)}.`);
    this.#work = work;
    this.#hql = hql;
    this.#statement = parse(hql);
    // Translated once without values, so that a wrong name fails here, as in Hibernate.
    const marks = (mapping?: Value): string[] => mapping?.columns.map(() => "?") ?? ["?"];
    this.#tables = translate(this.#statement, hql, work().factory, {
      bind: marks,
      bindParameter: (name, _at, mapping) => (this.#names.add(name), [marks(mapping)]),
    }).tables;
  }

  getNamedParameters(): string[] {
    return [...this.#names];
  }

  setParameter(name: string, value: unknown): this {
    return this.#set(name, [value], false);
  }

  /** Sets the values of `in (:name)`. */
  setParameterList(name: string, values: Iterable<unknown>): this {
    return this.#set(name, [...values], true);
  }

  /** Skips that many rows. */
  setFirstResult(count: number): this {
    this.#first = rowCount(count);
    return this;
  }

  setMaxResults(count: number): this {
    this.#most = rowCount(count);
    return this;
  }

  list(): T[] {
    const work = this.#work();
    if (work.isInTransaction) flush(work, this.#tables);
    const st = new PreparedStatement();
    const { sql, selections, distinctDecimals } = translate(
      this.#statement,
      this.#hql,
      work.factory,
      this.#binder(work, st),
    );
    const isNew = distinctDecimals.length > 0 ? firstOccurrences(distinctDecimals) : undefined;
    let count = 0;
    const isWanted = (row: readonly Cell[]): boolean =>
      isNew?.(row) !== false && ++count > this.#first && count <= this.#first + this.#most;
    return readRows(work, sql, st, selections, isWanted) as T[];
  }

  /** The only result, or null. Throws when there are several. */
  uniqueResult(): T | null {
    return onlyResult(this.list());
  }

  #set(name: string, values: unknown[], isList: boolean): this {
    if (!this.#names.has(name))
      throw new QueryException(
        `The query has no parameter :${name}.${suggestOrList(String(name), [...this.#names])}`,
      );
    this.#values.set(name, { values, isList });
    return this;
  }

  #binder(work: UnitOfWork, st: PreparedStatement): Binder {
    const bindValue = (mapping: Value, value: unknown): string[] => {
      const before = st.cells.length;
      bind(work, st, withoutFormulas(mapping), value);
      return mapping.columns.map((_, i) => `?${before + i + 1}`);
    };
    return {
      bind: bindValue,
      bindParameter: (name, at, mapping, allowsList) => {
        const given = this.#values.get(name);
        if (!given) throw errorAt(this.#hql, at, `The parameter :${name} was not set.`);
        if (given.isList && !allowsList)
          throw errorAt(this.#hql, at, `:${name} is a list, which only "in" can take.`);
        return given.values.map((value) =>
          bindValue(mapping ?? mappingByClass(work, value), value),
        );
      },
    };
  }
}

function rowCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count;
  throw javaError(
    "IllegalArgumentException",
    `A number of rows is a whole number from 0, not ${inspect(count)}.`,
  );
}

function firstOccurrences(decimals: readonly number[]): (row: readonly Cell[]) => boolean {
  const seen = new Set<string>();
  return (row) => {
    const key = row
      .map((cell, i) =>
        cell !== null && decimals.includes(i) ? decimalKey(String(cell)) : cellKey(cell),
      )
      .join();
    return seen.size < seen.add(key).size;
  };
}

/** A formula is never written, but it can be compared with a parameter. */
function withoutFormulas(mapping: Value): Value {
  if (mapping.kind === "reference" || mapping.written.length === mapping.columns.length)
    return mapping;
  if (mapping.kind === "basic")
    return basicValue(
      mapping.type,
      mapping.columns.map((column) => ({ ...column, formula: undefined })),
    );
  return {
    ...mapping,
    properties: mapping.properties.map((part) => ({ ...part, value: withoutFormulas(part.value) })),
  };
}
