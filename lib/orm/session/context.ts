import { inspect } from "../../java/inspect";
import type { Fields } from "../../java/structure";
import { NonUniqueObjectException } from "../errors";
import type { Collection, Entity } from "../mapping/model";

export interface EntityEntry {
  readonly object: Fields;
  readonly entity: Entity;
  id: unknown;
  /** The identifier in a form that a Map can compare. */
  key: unknown;
  status: "loading" | "saving" | "managed" | "deleting" | "deleted" | "gone";
  /** Deep copies of the properties as last read or written. Null for a reattached entity. */
  snapshot: unknown[] | null;
  /** For a deleted entity: the snapshot less its references to entities that are deleted first. */
  finalState?: unknown[];
  ownedCollections?: Set<object>;
}

export interface CollectionRow {
  readonly index: unknown;
  readonly element: unknown;
}

/** A collection's rows, by whatever tells them apart. */
export type CollectionRows = Map<unknown, CollectionRow>;

/** What the database holds of a collection. */
export interface StoredCollection {
  readonly role: Collection;
  readonly ownerId: unknown;
  /** Null when it is not known what the rows are. */
  readonly rows: CollectionRows | null;
}

export interface CollectionEntry {
  readonly object: object;
  owner: EntityEntry;
  stored: StoredCollection | null;
  /** The entities that it held at the last flush, to find orphans among. */
  members: object[];
}

/** The identity map, and what is remembered of each object. */
export class PersistenceContext {
  readonly collections = new Map<unknown, CollectionEntry>();
  readonly #byKey = new Map<Entity, Map<unknown, EntityEntry>>();
  readonly #byObject = new Map<unknown, EntityEntry>();

  /** In the order in which they entered the session. */
  get entries(): EntityEntry[] {
    return [...this.#byObject.values()];
  }

  entryOf(object: unknown): EntityEntry | undefined {
    return this.#byObject.get(object);
  }

  find(entity: Entity, key: unknown): EntityEntry | undefined {
    return this.#byKey.get(entity)?.get(key);
  }

  add(entry: EntityEntry): EntityEntry {
    if (entry.key !== undefined) {
      this.addKey(entry);
    }
    this.#byObject.set(entry.object, entry);
    return entry;
  }

  /** By itself for an identity column, whose key is known only after the insert. */
  addKey(entry: EntityEntry): void {
    const byKey = this.#byKey.get(entry.entity) ?? new Map<unknown, EntityEntry>();
    this.#byKey.set(entry.entity, byKey);
    if (byKey.has(entry.key)) {
      throw new NonUniqueObjectException(
        `The session already holds another object as ${labelOf(entry)}.`,
      );
    }
    byKey.set(entry.key, entry);
  }

  /** Also called when a collection moves to another owner. */
  addCollection(collection: CollectionEntry): CollectionEntry {
    collection.owner.ownedCollections ??= new Set();
    collection.owner.ownedCollections.add(collection.object);
    this.collections.set(collection.object, collection);
    return collection;
  }

  remove(entry: EntityEntry): void {
    entry.status = "gone";

    this.#byObject.delete(entry.object);
    this.#byKey.get(entry.entity)?.delete(entry.key);
    for (const object of entry.ownedCollections ?? []) {
      if (this.collections.get(object)?.owner === entry) {
        this.collections.delete(object);
      }
    }
  }

  clear(): void {
    this.#byObject.clear();
    this.collections.clear();
    this.#byKey.clear();
  }
}

export function labelOf({ entity, id }: Pick<EntityEntry, "entity" | "id">): string {
  return `${entity.name}#${typeof id === "bigint" ? id : inspect(id)}`;
}

export function isDeleted({ status }: EntityEntry): boolean {
  return status === "deleting" || status === "deleted";
}
