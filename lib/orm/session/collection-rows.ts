import { ClassCastException } from "../../java/errors";
import { inspect } from "../../java/inspect";
import type { Collection } from "../mapping/model";
import { fingerprint } from "./binding";
import type { CollectionEntry, CollectionRows, EntityEntry, StoredCollection } from "./context";
import { deepCopy } from "./snapshots";
import type { UnitOfWork } from "./unit-of-work";

const CLASSES = { set: Set, bag: Array, list: Array, map: Map };

export function emptyCollection(role: Collection): object {
  return new (CLASSES[role.kind] as new () => object)();
}

export function collectionOf(role: Collection, owner: Record<string, unknown>): object | null {
  const value = owner[role.name];
  if (value == null || value instanceof CLASSES[role.kind]) {
    return (value ?? null) as object | null;
  }
  throw new ClassCastException(
    `${role.path} is mapped as a ${role.kind}, which takes ${CLASSES[role.kind].name} objects, but holds ${inspect(value)}.`,
  );
}

/** Index and element, for any kind of collection. */
export function pairsOf(collection: object | null): [unknown, unknown][] {
  return [...((collection as Map<unknown, unknown> | null)?.entries() ?? [])];
}

export function put(role: Collection, collection: object, index: unknown, element: unknown): void {
  if (collection instanceof Set) {
    collection.add(element);
  } else if (collection instanceof Map) {
    collection.set(index, element);
  } else {
    const array = collection as unknown[];
    const position = role.kind === "list" ? (index as number) : array.length;
    while (array.length < position) {
      array.push(null);
    }
    array[position] = element;
  }
}

export function membersOf(role: Collection, collection: object | null): object[] {
  if (role.element.kind !== "reference") {
    return [];
  }
  return pairsOf(collection).flatMap(([, element]) => (element == null ? [] : [element as object]));
}

/** The rows that a collection stands for. A null element has no row. */
export function rowsOf(work: UnitOfWork, role: Collection, collection: object): CollectionRows {
  const rows: CollectionRows = new Map();
  for (const [index, element] of pairsOf(collection)) {
    if (element == null) {
      continue;
    }
    let key = index;
    if (role.kind === "map") {
      key = fingerprint(work, role.index!, index);
    } else if (role.kind === "set" || (role.kind === "bag" && role.isOneToMany)) {
      key = role.element.kind === "reference" ? element : fingerprint(work, role.element, element);
    }
    rows.set(key, { index, element });
  }
  return rows;
}

/** Takes the collection as it is now for what the database holds. */
export function markStored(
  work: UnitOfWork,
  entry: CollectionEntry,
  role: Collection,
  rows: CollectionRows,
): void {
  const copies: CollectionRows = new Map();
  for (const [key, { index, element }] of rows) {
    copies.set(key, {
      index: role.kind === "map" ? deepCopy(role.index!, index) : index,
      element: deepCopy(role.element, element),
    });
  }
  entry.stored = { role, ownerId: entry.owner.id, rows: copies };
  entry.members = membersOf(role, entry.object);
  work.factory.storedCollections.set(entry.object, entry.stored);
}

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
  const held = stored?.rows ? [...stored.rows.values()].map(({ element }) => element) : object;
  return work.context.addCollection({ object, owner, stored, members: membersOf(role, held) });
}
