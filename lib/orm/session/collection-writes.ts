import { inspect } from "../../java/inspect";
import { note } from "../../java/notes";
import type { Change, Reason } from "../events";
import type { Collection } from "../mapping/model";
import { identifyingColumns } from "../mapping/schema";
import { bind, statementWith } from "./binding";
import { pairsOf } from "./collection-rows";
import type { CollectionRow, CollectionRows, StoredCollection } from "./context";
import { findChanges } from "./snapshots";
import type { UnitOfWork } from "./unit-of-work";

interface Difference {
  readonly removed: CollectionRow[];
  readonly changed: {
    readonly before: CollectionRow;
    readonly after: CollectionRow;
    readonly changes: Change[];
  }[];
  readonly added: CollectionRow[];
}

/** Undefined when nothing differs. */
export function differenceOf(
  work: UnitOfWork,
  role: Collection,
  stored: CollectionRows,
  rows: CollectionRows,
): Difference | undefined {
  const difference: Difference = { removed: [], changed: [], added: [] };
  for (const [key, row] of stored) {
    if (!rows.has(key)) {
      difference.removed.push(row);
    }
  }
  for (const [key, after] of rows) {
    const before = stored.get(key);
    const changes: Change[] = [];
    if (!before) {
      difference.added.push(after);
    } else if (role.kind !== "set") {
      findChanges(work, role.element, "", before.element, after.element, changes);
    }
    if (before && changes.length > 0) {
      const place = `${role.path}[${role.index ? inspect(after.index) : ""}]`;
      difference.changed.push({
        before,
        after,
        changes: changes.map((change) => ({ ...change, path: place + change.path })),
      });
    }
  }
  return Object.values(difference).some((part) => part.length > 0) ? difference : undefined;
}

const because = (role: Collection, text: string): Reason => ({
  kind: "text",
  text: `${role.path} ${text}`,
});

export function deleteAllRows(
  work: UnitOfWork,
  { role, ownerId, rows }: StoredCollection,
  why: string,
): void {
  if (role.inverse || rows?.size === 0) {
    return;
  }
  work.write(
    work.factory.statements.ofCollection(role).deleteAll,
    statementWith(work, role.key, ownerId),
    because(role, why),
  );
}

export function insertRows(
  work: UnitOfWork,
  role: Collection,
  ownerId: unknown,
  rows: Iterable<CollectionRow>,
  reason?: Reason,
): void {
  if (role.inverse) {
    return;
  }
  for (const { index, element } of rows) {
    const st = statementWith(work, role.key, ownerId);
    if (role.index) {
      bind(work, st, role.index, index, true);
    }
    bind(work, st, role.element, element, true);
    work.write(
      work.factory.statements.ofCollection(role).insertRow,
      st,
      reason ?? (role.isOneToMany ? because(role, "gained this entity.") : undefined),
    );
  }
}

export function writeDifference(
  work: UnitOfWork,
  stored: StoredCollection,
  collection: object,
  rows: CollectionRows,
  { removed, changed, added }: Difference,
): void {
  const { role, ownerId } = stored;
  if (role.inverse) {
    return;
  }
  if (pairsOf(collection).length === 0) {
    return deleteAllRows(work, stored, "is empty now.");
  }
  if (role.kind === "bag" && !role.isOneToMany) {
    deleteAllRows(
      work,
      stored,
      "changed. A bag's rows cannot be told apart, so all are written again.",
    );
    return insertRows(work, role, ownerId, rows.values());
  }
  for (const row of removed) {
    deleteRow(work, stored, row, because(role, "lost this element."));
  }
  if (role.isOneToMany) {
    for (const { before, changes } of changed) {
      deleteRow(work, stored, before, { kind: "changes", changes });
    }
    for (const { after, changes } of changed) {
      insertRows(work, role, ownerId, [after], { kind: "changes", changes });
    }
  } else {
    for (const { after, changes } of changed) {
      const st = work.newStatement();
      bind(work, st, role.element, after.element, true);
      bind(work, st, role.key, ownerId);
      bind(work, st, role.index!, after.index);
      work.write(work.factory.statements.ofCollection(role).updateRow!, st, {
        kind: "changes",
        changes,
      });
    }
  }
  insertRows(work, role, ownerId, added);
}

function deleteRow(
  work: UnitOfWork,
  { role, ownerId }: StoredCollection,
  row: CollectionRow,
  reason: Reason,
): void {
  const st = statementWith(work, role.key, ownerId);
  if (role.index && !role.isOneToMany) {
    bind(work, st, role.index, row.index);
  } else {
    const whole = statementWith(work, role.element, row.element);
    const wanted = identifyingColumns(role.element);
    role.element.columns.forEach((column, i) => {
      if (!wanted.includes(column)) {
        return;
      }
      st.parameters.push(whole.parameters[i]);
    });
  }
  if (
    work.write(work.factory.statements.ofCollection(role).deleteRow, st, reason) === 0 &&
    st.parameters.some(({ cell }) => cell === null)
  ) {
    note(
      `An element of ${role.path} was not deleted: it has a null column, and "= null" matches no row. Hibernate has the same fault. Map the columns as not null, or use a list.`,
    );
  }
}
