import { EqualsMap } from "../../java/equals-map";
import type { Fields } from "../../java/structure";
import type { Collection, Entity } from "../mapping/model";
import { reattach } from "./attaching";
import { expectEntity, isTransient } from "./binding";
import { cascadedElements, cascadedReferences, type Target } from "./cascade";
import { collectionOf, membersOf, pairsOf } from "./collections/contents";
import { idEquality, isDeleted, type EntityEntry } from "./context";
import { clearReferences, refuseNulls, snapshotOf, stateOf } from "./snapshots";
import type { Steps } from "./steps";
import type { UnitOfWork } from "./unit-of-work";

/** Deletes an entity: its collections' elements first, and what it refers to after it. */
export function* remove(work: UnitOfWork, target: Target): Steps {
  const { entity, object } = target;
  let entry = work.context.entryOf(object);
  if (entry ? isDeleted(entry) : isTransient(work, entity, object)) {
    return;
  }
  if (!entry) {
    entry = reattach(work, target);
    entry.snapshot = snapshotOf(entity, stateOf(entity, object));
  }
  entry.status = "deleting";
  entry.finalState = snapshotOf(entity, entry.snapshot ?? stateOf(entity, object));
  for (const role of entity.collections) {
    for (const element of cascadedElements(role, object, "delete")) {
      yield remove(work, element);
    }
    yield removeOrphans(work, entry, role);
  }
  clearReferences(entity, entry.finalState, (other, held) => hasNoRow(work, other, held));
  refuseNulls(entity.properties, entry.finalState, "update");
  entry.status = "deleted";
  work.deletions.push(entry);
  for (const referred of cascadedReferences(entity, object, "delete")) {
    yield remove(work, referred);
  }
}

export function* removeOrphans(work: UnitOfWork, owner: EntityEntry, role: Collection): Steps {
  if (!role.cascade.has("delete-orphan") || role.element.kind !== "reference") {
    return;
  }
  const entity = role.element.target;
  const collection = collectionOf(role, owner.object);
  const idOf = (member: object): unknown => (member as Fields)[entity.id.name] ?? null;
  const kept = new EqualsMap<true>(idEquality(entity));
  for (const member of membersOf(role, pairsOf(collection))) {
    kept.add(idOf(member), true);
  }
  for (const member of work.context.collections.get(collection)?.members ?? []) {
    if (!kept.find(idOf(member))) {
      yield remove(work, { entity, object: member as Fields });
    }
  }
}

/** Whether a foreign key to `object` would point at nothing when its own statement runs. */
export function hasNoRow(work: UnitOfWork, target: Entity, object: Fields): boolean {
  const entry = work.context.entryOf(object);
  if (entry) {
    return entry.status === "saving" || entry.status === "deleted";
  }
  const id = expectEntity(target, object)[target.id.name];
  const twin = id == null ? undefined : work.context.find(target, id);
  return twin?.status === "deleted" || isTransient(work, target, object);
}
