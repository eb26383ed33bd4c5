import { NonUniqueResultException } from "../errors";
import type { PreparedStatement } from "../jdbc/prepared-statement";
import type { ResultSet } from "../jdbc/result-set";
import type { Cell } from "../jdbc/types";
import { referenceValue, type Entity, type Value } from "../mapping/model";
import { loading, readEntity, readValue, type EntityColumns } from "../session/loading";
import type { UnitOfWork } from "../session/unit-of-work";
import { StringType } from "../types/standard";
import { classOf } from "../values/java-class";
import { unmapped } from "./terms";

export type Selection =
  | { readonly kind: "entity"; readonly entity: Entity; readonly columns?: EntityColumns }
  | { readonly kind: "value"; readonly value: Value };

/** Runs a query. A result is the one selection of a wanted row, or an array of several. */
export function readRows(
  work: UnitOfWork,
  sql: string,
  st: PreparedStatement,
  selections: readonly Selection[],
  isWanted?: (row: readonly Cell[]) => boolean,
): unknown[] {
  const read = (rs: ResultSet, selection: Selection): unknown =>
    selection.kind === "entity"
      ? readEntity(work, rs, selection.entity, selection.columns)
      : readValue(work, rs, selection.value);
  const results: unknown[] = [];
  loading(work, () =>
    work.factory.connection.scan(sql, st, (rs) => {
      if (isWanted?.(rs.row) === false) return;
      results.push(
        selections.length === 1
          ? read(rs, selections[0])
          : selections.map((selection) => read(rs, selection)),
      );
    }),
  );
  return results;
}

export function onlyResult<T>(results: readonly T[]): T | null {
  if (results.every((result) => result === results[0])) return results[0] ?? null;
  throw new NonUniqueResultException(
    `The query has ${results.length} results, where at most one was expected.`,
  );
}

/** How to bind a parameter that is not compared with any property. */
export function mappingByClass({ factory }: UnitOfWork, value: unknown): Value {
  if (value == null) return unmapped(StringType.INSTANCE);
  const entity = factory.entities.get(classOf(value));
  return entity
    ? referenceValue(entity, entity.id, { name: "id" })
    : unmapped(factory.registry.basic(classOf(value)));
}
