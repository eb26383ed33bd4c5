import { inspect } from "../../java/inspect";
import { HibernateException } from "../errors";
import type { Change, Reason } from "../events";
import { labelOf, type CollectionEntry, type EntityEntry } from "./context";
import { findChanges, refuseNulls, snapshotOf, stateOf } from "./snapshots";
import type { UnitOfWork } from "./unit-of-work";
import { changedCollection, nextVersion, rememberVersion } from "./versions";
import { executeUpdate } from "./writing";

/** A write that a flush has decided on. */
export interface Action {
  readonly table: string;
  run(): void;
}

/** The UPDATE that an entity needs, if any. `dirty` are the session's changed collections. */
export function planUpdate(
  work: UnitOfWork,
  entry: EntityEntry,
  dirty: ReadonlySet<CollectionEntry>,
): Action[] {
  const { entity, object, finalState } = entry;
  if (!finalState && !entity.id.value.type.isEqual(entry.id, object[entity.id.name] ?? null)) {
    throw new HibernateException(
      `The identifier of ${labelOf(entry)} was changed to ${inspect(object[entity.id.name])}. An identifier must stay as it is.`,
    );
  }
  const reason = reasonToUpdate(work, entry, dirty);
  if (!reason) {
    return [];
  }
  const state = finalState ?? stateOf(entity, object);
  if (entity.version) {
    state[0] = finalState ? entry.version : nextVersion(work, entry);
  }
  refuseNulls(entity.properties, state, "update");
  const run = (): void => {
    executeUpdate(work, entry, state, reason);
    if (entity.version) {
      object[entity.version.name] = state[0];
      rememberVersion(entry);
    }
    if (!finalState) {
      entry.snapshot = snapshotOf(entity, state);
    }
  };
  return [{ table: entity.table, run }];
}

function reasonToUpdate(
  work: UnitOfWork,
  entry: EntityEntry,
  dirty: ReadonlySet<CollectionEntry>,
): Reason | undefined {
  const { entity, object, snapshot, finalState } = entry;
  if (!snapshot) {
    const text = `${labelOf(entry)} came from outside the session, so there is no snapshot to compare it with.`;
    return { kind: "text", text };
  }
  // A deleted entity is compared too. It is updated to let go of what is deleted before it.
  const changes: Change[] = [];
  for (let i = 0; i < snapshot.length; i++) {
    const { name, path, value, writes } = entity.properties[i];
    if (writes.update) {
      findChanges(
        work,
        value,
        path,
        snapshot[i],
        finalState ? finalState[i] : object[name],
        changes,
      );
    }
  }
  if (changes.length > 0) {
    return { kind: "changes", changes };
  }
  const role = finalState ? undefined : changedCollection(work, entry, dirty);
  return (
    role && { kind: "text", text: `${role.path} changed, so its owner gets the next version.` }
  );
}
