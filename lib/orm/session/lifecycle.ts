import { note } from "../../java/notes";
import type { Fields } from "../../java/structure";
import { suggest } from "../../java/suggest";
import { environment } from "../environment";
import { ObjectDeletedException, TransientObjectException } from "../errors";
import { Note } from "../events";
import type { Collection, Entity } from "../mapping/model";
import { expectEntity, identityKey, isTransient } from "./binding";
import { cascadeToElements, cascadeToReferences } from "./cascade";
import { collectionOf, membersOf, track } from "./collection-rows";
import { isDeleted, labelOf, type EntityEntry } from "./context";
import { generateId, lastInsertedId } from "./identifiers";
import { readSnapshot } from "./loading";
import { clearReferences, deepCopy, refuseNulls, snapshotOf, stateOf } from "./snapshots";
import type { UnitOfWork } from "./unit-of-work";
import { executeInsertions, statementWithState } from "./writing";

/** Makes a new object persistent. Its INSERT waits for the flush, unless the id is an identity column. */
export function save(
  work: UnitOfWork,
  entity: Entity,
  object: Fields,
  cascades = true,
): EntityEntry {
  const id = generateId(work, entity, object);
  const entry = work.context.add(entryFor(work, entity, object, id, "saving"));
  try {
    if (id !== undefined) {
      object[entity.id.name] = id;
    }
    if (cascades) {
      cascadeToReferences(entity, object, "save-update", (target, other) =>
        saveOrUpdate(work, target, other),
      );
    }
    schedule(work, entry);
  } catch (error) {
    work.context.remove(entry);
    throw error;
  }
  if (cascades) {
    for (const role of entity.collections) {
      cascadeSave(work, entry, role);
    }
  }
  return entry;
}

function schedule(work: UnitOfWork, entry: EntityEntry): void {
  const { entity, object } = entry;
  for (const role of entity.collections) {
    const collection = collectionOf(role, object);
    if (collection) {
      track(work, entry, role, collection);
    }
  }
  if (environment().events.isHeard(Note)) {
    noteMissingFields(entity, object);
  }
  const state = entity.properties.map(({ name, value }) => deepCopy(value, object[name]));
  clearReferences(entity, state, (target, other) =>
    other === object ? entity.generator === "identity" : hasNoRow(work, target, other),
  );
  refuseNulls(entity.properties, state);
  entry.snapshot = state;
  entry.status = "managed";
  if (entity.generator !== "identity") {
    return void work.insertions.push({ entry, state });
  }
  executeInsertions(work);
  work.write(work.factory.statements.of(entity).insert, statementWithState(work, entity, state));
  entry.id = object[entity.id.name] = lastInsertedId(work, entity);
  entry.key = identityKey(work, entity.id.value, entry.id);
  work.context.addKey(entry);
}

// Not an error, because an optional field need not exist. But a misspelt one would lose data in silence.
function noteMissingFields({ properties }: Entity, object: Fields): void {
  for (const { name, path } of properties) {
    if (!(name in object)) {
      note(
        `${path} is mapped, but a saved object has no such field, so NULL is stored.${suggest(name, Object.keys(object))}`,
      );
    }
  }
}

function entryFor(
  work: UnitOfWork,
  entity: Entity,
  object: Fields,
  id: unknown,
  status: EntityEntry["status"],
): EntityEntry {
  const copy = id === undefined ? id : entity.id.value.type.deepCopy(id);
  return {
    object,
    entity,
    id: copy,
    key: identityKey(work, entity.id.value, copy),
    status,
    snapshot: null,
  };
}

/** Whether a foreign key to `object` would point at nothing when its own statement runs. */
function hasNoRow(work: UnitOfWork, target: Entity, object: Fields): boolean {
  const entry = work.context.entryOf(object);
  if (entry) {
    return entry.status === "saving" || entry.status === "deleted";
  }
  const id = expectEntity(target, object)[target.id.name];
  const twin =
    id == null ? undefined : work.context.find(target, identityKey(work, target.id.value, id));
  return twin?.status === "deleted" || isTransient(work, target, object);
}

export function saveOrUpdate(work: UnitOfWork, entity: Entity, object: Fields): void {
  const entry = work.context.entryOf(object);
  if (entry && isDeleted(entry)) {
    throw new ObjectDeletedException(
      `${labelOf(entry)} is deleted, but a cascade would save it again. Remove it from its associations.`,
    );
  }
  if (entry) {
    return;
  }
  // An assigned id takes a query to tell new from detached, and the row then serves as the snapshot.
  const id = object[entity.id.name];
  const isAssigned = entity.generator === "assigned" && id != null;
  const snapshot = isAssigned ? readSnapshot(work, entity, id) : undefined;
  if (isAssigned ? !snapshot : isTransient(work, entity, object)) {
    save(work, entity, object);
  } else {
    update(work, entity, object, snapshot);
  }
}

/** Takes a detached object back. Without a snapshot, the flush writes it whether it changed or not. */
export function update(
  work: UnitOfWork,
  entity: Entity,
  object: Fields,
  snapshot?: unknown[],
): void {
  const entry = reattach(work, entity, object);
  entry.snapshot = snapshot ?? null;
  cascadeSaveFrom(work, entry);
}

function reattach(work: UnitOfWork, entity: Entity, object: Fields): EntityEntry {
  const id = object[entity.id.name];
  if (id == null) {
    throw new TransientObjectException(
      `This ${entity.name} has no identifier, so it was never saved.`,
    );
  }
  const entry = work.context.add(entryFor(work, entity, object, id, "managed"));
  for (const role of entity.collections) {
    const collection = collectionOf(role, object);
    const stored = collection && work.factory.storedCollections.get(collection);
    const isOwn = stored?.role === role && role.key.type.isEqual(stored.ownerId, id);
    if (!isOwn) {
      work.removals.push({ role, ownerId: id, rows: null });
    }
    if (collection) {
      track(work, entry, role, collection, isOwn ? stored : null);
    }
  }
  return entry;
}

export function cascadeSaveFrom(work: UnitOfWork, entry: EntityEntry): void {
  cascadeToReferences(entry.entity, entry.object, "save-update", (target, other) =>
    saveOrUpdate(work, target, other),
  );
  for (const role of entry.entity.collections) {
    cascadeSave(work, entry, role);
  }
}

function cascadeSave(work: UnitOfWork, owner: EntityEntry, role: Collection): void {
  cascadeToElements(role, owner.object, "save-update", (target, element) =>
    saveOrUpdate(work, target, element),
  );
  removeOrphans(work, owner, role);
}

function removeOrphans(work: UnitOfWork, owner: EntityEntry, role: Collection): void {
  if (!role.cascade.has("delete-orphan") || role.element.kind !== "reference") {
    return;
  }
  const { target } = role.element;
  const collection = collectionOf(role, owner.object);
  const keyOf = (member: object): unknown =>
    identityKey(work, target.id.value, (member as Fields)[target.id.name]);
  const kept = new Set(membersOf(role, collection).map(keyOf));
  for (const member of work.context.collections.get(collection)?.members ?? []) {
    if (!kept.has(keyOf(member))) {
      remove(work, target, member as Fields);
    }
  }
}

/** Deletes an entity: its collections' elements first, and what it refers to after it. */
export function remove(work: UnitOfWork, entity: Entity, object: Fields): void {
  let entry = work.context.entryOf(object);
  if (entry ? isDeleted(entry) : isTransient(work, entity, object)) {
    return;
  }
  if (!entry) {
    entry = reattach(work, entity, object);
    entry.snapshot = snapshotOf(entity, stateOf(entity, object));
  }
  entry.status = "deleting";
  const cascade = (target: Entity, other: Fields): void => remove(work, target, other);
  for (const role of entity.collections) {
    cascadeToElements(role, object, "delete", cascade);
    removeOrphans(work, entry, role);
  }
  entry.finalState = snapshotOf(entity, entry.snapshot ?? stateOf(entity, object));
  clearReferences(entity, entry.finalState, (target, other) => hasNoRow(work, target, other));
  refuseNulls(entity.properties, entry.finalState);
  entry.status = "deleted";
  work.deletions.push(entry);
  cascadeToReferences(entity, object, "delete", cascade);
}

export function evict(work: UnitOfWork, object: Fields): void {
  const entry = work.context.entryOf(object);
  if (!entry) {
    return;
  }
  work.context.remove(entry);
  const cascade = (_target: Entity, other: Fields): void => evict(work, other);
  cascadeToReferences(entry.entity, object, "evict", cascade);
  for (const role of entry.entity.collections) {
    cascadeToElements(role, object, "evict", cascade);
  }
}
