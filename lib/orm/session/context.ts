import { hashOfPrimitive, type Equality } from "../../java/equality";
import { EqualsMap } from "../../java/equals-map";
import { inspect } from "../../java/inspect";
import { isObject, type Fields } from "../../java/structure";
import { NonUniqueObjectException } from "../errors";
import type { Collection, Entity } from "../mapping/model";
import { CustomType } from "../types/custom-type";
import type { Pair } from "./collections/contents";

export interface EntityEntry {
  readonly object: Fields;
  readonly entity: Entity;
  /** Undefined until an identity column has given one. */
  id: unknown;
  /** The version that the row is believed to have. */
  version?: unknown;
  /** Whether its INSERT is still to be sent. */
  isNew?: boolean;
  /** For an entity with a version: the collection in each of its properties when it was last written. */
  heldCollections?: (object | null)[];
  status: "loading" | "saving" | "managed" | "deleting" | "deleted" | "gone";
  /** Deep copies of the properties as last read or written. Null for a reattached entity. */
  snapshot: unknown[] | null;
  /** For a deleted entity: the snapshot less its references to entities that are deleted first. */
  finalState?: unknown[];
  ownedCollections?: Set<object>;
}

/** What the database holds of a collection. */
export interface StoredCollection {
  readonly role: Collection;
  readonly ownerId: unknown;
  /** Copies of its elements. Null when it is not known what the rows are. */
  readonly snapshot: readonly Pair[] | null;
  /** False for a collection that the script made. */
  readonly wasLoaded?: boolean;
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
  readonly #byId = new Map<Entity, EqualsMap<EntityEntry>>();
  readonly #byObject = new Map<unknown, EntityEntry>();

  /** In the order in which they entered the session. */
  get entries(): EntityEntry[] {
    return [...this.#byObject.values()];
  }

  entryOf(object: unknown): EntityEntry | undefined {
    return this.#byObject.get(object);
  }

  find(entity: Entity, id: unknown): EntityEntry | undefined {
    return this.#byId.get(entity)?.find(id)?.value;
  }

  add(entry: EntityEntry): EntityEntry {
    if (entry.id !== undefined) {
      this.addId(entry);
    }
    this.#byObject.set(entry.object, entry);
    return entry;
  }

  /** By itself for an identity column, whose value is known only after the insert. */
  addId(entry: EntityEntry): void {
    const byId = this.#byId.get(entry.entity) ?? new EqualsMap(idEquality(entry.entity));
    this.#byId.set(entry.entity, byId);
    if (byId.find(entry.id)) {
      throw new NonUniqueObjectException(
        `The session already holds another object as ${labelOf(entry)}.`,
      );
    }
    byId.add(entry.id, entry);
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
    this.#byId.get(entry.entity)?.delete(entry.id);
    this.removeCollectionsOf(entry);
  }

  removeCollectionsOf(entry: EntityEntry): void {
    for (const object of entry.ownedCollections ?? []) {
      if (this.collections.get(object)?.owner === entry) {
        this.collections.delete(object);
      }
    }
  }

  clear(): void {
    this.#byObject.clear();
    this.collections.clear();
    this.#byId.clear();
  }
}

/** Identifiers are the same when their type says so. */
export function idEquality({ id }: Entity): Equality {
  const { type } = id.value;
  const equals = (a: unknown, b: unknown): boolean => type.isEqual(a, b);
  if (type instanceof CustomType) {
    return {
      equals,
      hash: (value) => (value == null ? null : type.behaviour.getHashCode?.(value)),
    };
  }
  return {
    equals,
    hash: (value) => (isObject(value) ? type.getHashCode(value) : hashOfPrimitive(value)),
  };
}

export function labelOf({ entity, id }: Pick<EntityEntry, "entity" | "id">): string {
  return `${entity.name}#${typeof id === "bigint" ? id : inspect(id)}`;
}

export function isDeleted({ status }: EntityEntry): boolean {
  return status === "deleting" || status === "deleted";
}
