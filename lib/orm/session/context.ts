import { NonUniqueObjectException } from "../errors";
import type { Collection, Entity } from "../mapping/model";
import { inspect } from "../values/inspect";
import type { Fields } from "../values/structure";
import { KeyMap } from "./key-map";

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
  readonly #byKey = new Map<Entity, KeyMap<EntityEntry>>();

  #entries: EntityEntry[] = [];
  #hasGaps = false;
  // Filled on demand: it is dear, and a session that only reads never asks.
  readonly #byObject = new Map<unknown, EntityEntry>();
  #unindexed: EntityEntry[] = [];

  /** In the order in which they entered the session. */
  get entries(): readonly EntityEntry[] {
    if (this.#hasGaps) this.#entries = this.#entries.filter(({ status }) => status !== "gone");
    this.#hasGaps = false;
    return this.#entries;
  }

  entryOf(object: unknown): EntityEntry | undefined {
    for (let entry; (entry = this.#unindexed.pop());) {
      if (entry.status !== "gone") this.#byObject.set(entry.object, entry);
    }
    return this.#byObject.get(object);
  }

  find(entity: Entity, key: unknown): EntityEntry | undefined {
    return this.#byKey.get(entity)?.get(key);
  }

  add(entry: EntityEntry): EntityEntry {
    if (entry.key !== undefined) this.addKey(entry);
    this.#entries.push(entry);
    this.#unindexed.push(entry);
    return entry;
  }

  /** By itself for an identity column, whose key is known only after the insert. */
  addKey(entry: EntityEntry): void {
    let byKey = this.#byKey.get(entry.entity);
    if (!byKey) this.#byKey.set(entry.entity, (byKey = new KeyMap()));
    if (byKey.get(entry.key))
      throw new NonUniqueObjectException(
        `The session already holds another object as ${labelOf(entry)}.`,
      );
    byKey.set(entry.key, entry);
  }

  /** Also called when a collection moves to another owner. */
  addCollection(collection: CollectionEntry): CollectionEntry {
    (collection.owner.ownedCollections ??= new Set()).add(collection.object);
    this.collections.set(collection.object, collection);
    return collection;
  }

  remove(entry: EntityEntry): void {
    entry.status = "gone";
    this.#hasGaps = true;
    this.#byObject.delete(entry.object);
    this.#byKey.get(entry.entity)?.delete(entry.key);
    for (const object of entry.ownedCollections ?? []) {
      if (this.collections.get(object)?.owner === entry) this.collections.delete(object);
    }
  }

  clear(): void {
    this.#entries = [];
    this.#unindexed = [];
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
