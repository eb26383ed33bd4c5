// What a session remembers of each collection.
import { hasEquals } from "../../../java/equality";
import { classOf, isJdkClass } from "../../../java/java-class";
import { leafOf } from "../../../java/leaves";
import { note } from "../../../java/notes";
import { isObject } from "../../../java/structure";
import type { Collection, Value } from "../../mapping/model";
import type { CollectionEntry, EntityEntry, StoredCollection } from "../context";
import { deepCopy } from "../snapshots";
import type { UnitOfWork } from "../unit-of-work";
import { compare } from "./comparing";
import { membersOf, pairsOf, type Pair } from "./contents";
import { markChanged, wasChanged, watch } from "./watching";

/** Starts to follow a collection. `stored` is what the database holds of it, if it has rows. */
export function track(
  work: UnitOfWork,
  owner: EntityEntry,
  role: Collection,
  object: object,
  stored: StoredCollection | null = null,
): CollectionEntry {
  const known = work.context.collections.get(object);
  if (known) {
    return known;
  }
  if (!stored) {
    watch(role, object);
  }
  const pairs = stored?.snapshot ?? snapshotOfElements(role, object);
  return work.context.addCollection({ object, owner, stored, members: membersOf(role, pairs) });
}

/** Takes the collection as it is now for what the database holds. */
export function markStored(
  work: UnitOfWork,
  entry: CollectionEntry,
  role: Collection,
  wasLoaded = entry.stored?.wasLoaded ?? false,
): void {
  watch(role, entry.object);
  const snapshot = snapshotOfElements(role, entry.object);
  entry.stored = { role, ownerId: entry.owner.id, snapshot, wasLoaded };
  entry.members = membersOf(role, snapshot);
  work.factory.storedCollections.set(entry.object, entry.stored);
  noteMissingEquals(role, snapshot);
}

function noteMissingEquals(role: Collection, [first]: readonly Pair[]): void {
  const key = first?.[role.kind === "map" ? 0 : 1];
  const isKeyed = role.kind === "map" || (role.kind === "set" && role.element.kind !== "reference");
  if (isKeyed && isObject(key) && !hasEquals(key) && !leafOf(key) && !isJdkClass(classOf(key))) {
    note(
      `${classOf(key).name} has no equals method, so ${role.path} compares its fields. In Java it needs equals and hashCode: without them an equal one is not found, and an untouched set is deleted and inserted again.`,
    );
  }
}

/** A map's keys are not copied. */
function snapshotOfElements(role: Collection, collection: object): Pair[] {
  return pairsOf(collection).map(([index, element]) => [index, deepCopy(role.element, element)]);
}

/** Whether the next flush has something to do for the collection. */
export function isCollectionDirty(work: UnitOfWork, { object, stored }: CollectionEntry): boolean {
  if (wasChanged(object)) {
    return true;
  }
  // An element that says it is immutable is believed, unless the script made the collection itself.
  if (!stored || (stored.wasLoaded && !isMutable(stored.role.element))) {
    return false;
  }
  if (compare(work, stored, object).isEqual()) {
    return false;
  }
  markChanged(object);
  return true;
}

function isMutable(element: Value): boolean {
  return element.kind === "basic" ? element.type.isMutable() : element.kind === "component";
}
