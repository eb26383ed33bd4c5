import { decimalKey } from "../../../java/decimal-key";
import { IllegalArgumentException } from "../../../java/errors";
import { inspect } from "../../../java/inspect";
import { suggestOrList } from "../../../java/suggest";
import { cellKey } from "../../../jdbc/describe";
import type { PreparedStatement } from "../../../jdbc/prepared-statement";
import type { Cell } from "../../../jdbc/types";
import { QueryException } from "../../errors";
import type { Binder } from "../../hql/conditions";
import { errorAt, parse } from "../../hql/parse";
import type { Statement } from "../../hql/syntax";
import { translate } from "../../hql/translate";
import { basicValue, type Value } from "../../mapping/model";
import { bind } from "../binding";
import { flush } from "../flush";
import type { UnitOfWork } from "../unit-of-work";
import { mappingByClass, onlyResult, readRows } from "./results";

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
    if (typeof hql !== "string") {
      throw new QueryException(`createQuery takes a string, but got ${inspect(hql)}.`);
    }
    this.#work = work;
    this.#hql = hql;
    this.#statement = parse(hql);
    // Translated once without values, so that a wrong name fails here, as in Hibernate.
    const marks = (mapping?: Value): string[] => mapping?.columns.map(() => "?") ?? ["?"];
    this.#tables = translate(this.#statement, hql, work().factory, {
      bind: marks,
      bindParameter: (name, _at, mapping) => {
        this.#names.add(name);
        return [marks(mapping)];
      },
    }).tables;
  }

  /** The names of the query's parameters, without their colons. */
  getNamedParameters(): string[] {
    return [...this.#names];
  }

  /** Sets the value of `:name`. */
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

  /** Returns at most that many rows. */
  setMaxResults(count: number): this {
    this.#most = rowCount(count);
    return this;
  }

  /** Runs the query, and returns all its rows. */
  list(): T[] {
    const work = this.#work();
    if (work.isInTransaction) {
      flush(work, this.#tables);
    }
    const st = work.newStatement();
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
    if (!this.#names.has(name)) {
      throw new QueryException(
        `The query has no parameter :${name}.${suggestOrList(String(name), [...this.#names])}`,
      );
    }
    this.#values.set(name, { values, isList });
    return this;
  }

  #binder(work: UnitOfWork, st: PreparedStatement): Binder {
    const bindValue = (mapping: Value, value: unknown): string[] => {
      const before = st.parameters.length;
      bind(work, st, withoutFormulas(mapping), value);
      return mapping.columns.map((_, i) => work.factory.dialect.placeholder(before + i + 1));
    };
    return {
      bind: bindValue,
      bindParameter: (name, at, mapping, allowsList) => {
        const given = this.#values.get(name);
        if (!given) {
          throw errorAt(this.#hql, at, `The parameter :${name} was not set.`);
        }
        if (given.isList && !allowsList) {
          throw errorAt(this.#hql, at, `:${name} is a list, which only "in" can take.`);
        }
        return given.values.map((value) =>
          bindValue(mapping ?? mappingByClass(work, value), value),
        );
      },
    };
  }
}

function rowCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) {
    return count;
  }
  throw new IllegalArgumentException(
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
    const isFirst = !seen.has(key);
    seen.add(key);
    return isFirst;
  };
}

/** A formula is never written, but it can be compared with a parameter. */
function withoutFormulas(mapping: Value): Value {
  if (mapping.kind === "reference" || mapping.written.length === mapping.columns.length) {
    return mapping;
  }
  if (mapping.kind === "basic") {
    return basicValue(
      mapping.type,
      mapping.columns.map((column) => ({ ...column, formula: undefined })),
    );
  }
  return {
    ...mapping,
    properties: mapping.properties.map((part) => ({ ...part, value: withoutFormulas(part.value) })),
  };
}
