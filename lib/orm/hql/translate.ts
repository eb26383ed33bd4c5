import { columnsOf, renamed, type Entity, type Value } from "../mapping/model";
import { translateCondition, type Binder } from "./conditions";
import { errorAt } from "./parse";
import { FromClause, type EntityNode, type Metamodel } from "./resolve";
import type { Operand, Statement } from "./syntax";
import { sortKeys, termOf, termOfNode, type Term } from "./terms";

/** An entity's identifier and properties, under the column names of one result. */
export interface EntityColumns {
  readonly id: Value;
  readonly properties: readonly Value[];
}

/** One thing that a query selects, and how to read it from a row. */
export type Selection =
  | { readonly kind: "entity"; readonly entity: Entity; readonly columns?: EntityColumns }
  | { readonly kind: "value"; readonly value: Value };

interface Translation {
  readonly sql: string;
  readonly selections: readonly Selection[];
  readonly tables: ReadonlySet<string>;
  /** For `distinct`: the columns in which the database tells 19.9 from 19.90, so that rows still repeat. */
  readonly distinctDecimals: readonly number[];
}

export function translate(
  statement: Statement,
  hql: string,
  model: Metamodel,
  binder: Binder,
): Translation {
  const from = new FromClause(model, hql, statement.from);
  const selected: string[] = [];
  const decimals: number[] = [];

  function term(operand: Operand, clause: string): Term {
    if (operand.kind === "path" || (operand.kind === "aggregate" && clause !== "group by")) {
      return termOf(from, operand);
    }
    throw errorAt(
      hql,
      operand.at,
      `A ${operand.kind === "aggregate" || operand.kind === "parameter" ? operand.kind : "literal"} in ${clause} is not part of the HQL that Typecase runs.`,
    );
  }

  function select({ sql, value }: Term): Value {
    let position = selected.length;
    sql.forEach((column, i) => {
      if (statement.distinct && !model.dialect.isDistinctExact(value.columns[i].code)) {
        decimals.push(selected.length);
      }
      selected.push(`${column} as c${selected.length}`);
    });
    return renamed(value, () => `c${position++}`);
  }

  function selectEntity({ entity, table }: EntityNode): Selection {
    const [id, ...properties] = [entity.id, ...entity.properties].map(({ value }) =>
      select(termOfNode(from, { kind: "value", value, table })),
    );
    return { kind: "entity", entity, columns: { id, properties } };
  }

  function entityAt(operand: Operand): EntityNode | undefined {
    const node = operand.kind === "path" ? from.resolve(operand) : undefined;
    if (node?.kind !== "value") {
      return node;
    }
    return node.value.kind === "reference" ? from.follow(node.value, node.table) : undefined;
  }

  const selections = statement.select.length
    ? statement.select.map(({ value }): Selection => {
        const node = entityAt(value);
        return node ? selectEntity(node) : { kind: "value", value: select(term(value, "select")) };
      })
    : from.entities.map(selectEntity);
  const where = statement.where && translateCondition(statement.where, from, binder);
  const groups = statement.groupBy.map((operand) => term(operand, "group by"));
  const orderings = statement.orderBy.map(({ value, descending }) => {
    const name =
      value.kind === "path" && value.steps.length === 1 ? value.steps[0].text : undefined;
    return {
      value: statement.select.find(({ alias }) => alias && alias.text === name)?.value ?? value,
      descending,
    };
  });
  const order = orderings.flatMap(({ value, descending }) =>
    sortKeys(from, term(value, "order by")).map((key) => (descending ? `${key} desc` : key)),
  );

  // A lenient database would return any row's value for a column that is not grouped.
  const outputs = [...statement.select, ...orderings].map(({ value }) => value);
  if (groups.length > 0 || outputs.some(({ kind }) => kind === "aggregate")) {
    const grouped = new Set(groups.flatMap(({ sql }) => sql));
    for (const { entity, table } of from.entities) {
      const columns = columnsOf(entity).map((column) => from.columnSql(table, column));
      if (grouped.has(columns[0])) {
        columns.forEach((column) => grouped.add(column));
      }
    }
    const loose = outputs.find(
      (operand) =>
        operand.kind === "path" && !term(operand, "select").sql.every((sql) => grouped.has(sql)),
    );
    if (loose) {
      throw errorAt(
        hql,
        loose.at,
        "This must stand in group by, or inside count, sum, min or max.",
      );
    }
  }

  const clauses = [
    `select ${statement.distinct ? "distinct " : ""}${selected.join(", ")}`,
    from.sql,
    where && `where ${where}`,
    groups.length > 0 && `group by ${groups.flatMap((group) => sortKeys(from, group)).join(", ")}`,
    order.length > 0 && `order by ${order.join(", ")}`,
  ];
  return {
    sql: clauses.filter(Boolean).join(" "),
    selections,
    tables: from.tables,
    distinctDecimals: decimals,
  };
}
