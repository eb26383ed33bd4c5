import { classOf } from "../../../java/java-class";
import { note } from "../../../java/notes";
import { isObject } from "../../../java/structure";
import type { PreparedStatement } from "../../../jdbc/prepared-statement";
import type { ResultSet } from "../../../jdbc/result-set";
import type { Cell } from "../../../jdbc/types";
import { NonUniqueResultException } from "../../errors";
import type { Selection } from "../../hql/translate";
import { referenceValue, type Value } from "../../mapping/model";
import { builtIn, unmapped } from "../../mapping/type-system";
import { loading, readEntity, readValue } from "../loading";
import type { UnitOfWork } from "../unit-of-work";

/** Runs a query. A result is the one selection of a wanted row, or an array of several. */
export function readRows(
  work: UnitOfWork,
  sql: string,
  st: PreparedStatement,
  selections: readonly Selection[],
  pick?: (rows: readonly Cell[][]) => Cell[][],
): unknown[] {
  const read = (rs: ResultSet, selection: Selection): unknown =>
    selection.kind === "entity"
      ? readEntity(work, rs, selection.entity, selection.columns)
      : readValue(work, rs, selection.value);
  const rs = work.query(sql, st);
  const rows = pick?.(rs.rows) ?? rs.rows;
  return loading(work, () =>
    rows.map((row) => {
      rs.row = row;
      const selected = selections.map((selection) => read(rs, selection));
      return selected.length === 1 ? selected[0] : selected;
    }),
  );
}

export function onlyResult<T>(results: readonly T[]): T | null {
  if (results.every((result) => result === results[0])) {
    if (results.length > 1 && results[0] !== null && !isObject(results[0])) {
      note(
        `uniqueResult() found ${results.length} rows with the same value, and returned it. Hibernate compares them with ==, so it does the same for a small number or a boolean, and can throw NonUniqueResultException for others.`,
      );
    }
    return results[0] ?? null;
  }
  throw new NonUniqueResultException(
    `The query has ${results.length} results, where at most one was expected.`,
  );
}

/** How to bind a parameter that is not compared with any property. */
export function mappingByClass({ factory }: UnitOfWork, value: unknown): Value {
  if (value == null) {
    return builtIn(factory.types, "string");
  }
  const entity = factory.entities.get(classOf(value));
  return entity
    ? referenceValue(entity, entity.id, { name: "id" })
    : unmapped(factory.types, factory.types.registry.basic(classOf(value)));
}
