// Optimistic locking. The version is an entity's first property.
import { NullPointerException } from "../../java/errors";
import { inspect } from "../../java/inspect";
import type { Fields } from "../../java/structure";
import { StaleObjectStateException } from "../errors";
import type { Collection, Entity } from "../mapping/model";
import { collectionOf } from "./collections/contents";
import { labelOf, type CollectionEntry, type EntityEntry } from "./context";
import type { UnitOfWork } from "./unit-of-work";

/** A new entity keeps a version that it was given, unless that is negative. Returns whether it got one. */
export function seedVersion(work: UnitOfWork, { version }: Entity, object: Fields): boolean {
  if (!version) {
    return false;
  }
  const given = object[version.name];
  const isNegative = (typeof given === "number" || typeof given === "bigint") && given < 0;
  if (given != null && !isNegative) {
    return false;
  }
  object[version.name] = version.steps.seed(work.session);
  return true;
}

/** Takes the object's version for its row's, and notes which collections it has at that version. */
export function rememberVersion(entry: EntityEntry): void {
  const { entity, object } = entry;
  if (entity.version) {
    entry.version = object[entity.version.name] ?? null;
    entry.heldCollections = entity.collections.map((role) => collectionOf(role, object));
  }
}

export function nextVersion(work: UnitOfWork, entry: EntityEntry): unknown {
  const version = entry.entity.version!;
  if (entry.version === null) {
    throw new NullPointerException(
      `${version.path} is null in ${labelOf(entry)}, so it has no next version.`,
    );
  }
  return version.steps.next(entry.version, work.session);
}

/** A change to one of its collections counts as a change to an entity that has a version. */
export function changedCollection(
  work: UnitOfWork,
  { entity, object, heldCollections }: EntityEntry,
  dirty: ReadonlySet<CollectionEntry>,
): Collection | undefined {
  return (
    heldCollections &&
    entity.collections.find((role, i) => {
      const collection = collectionOf(role, object);
      const entry = work.context.collections.get(collection);
      return collection !== heldCollections[i] || (entry !== undefined && dirty.has(entry));
    })
  );
}

export function staleObject(entry: Pick<EntityEntry, "entity" | "id">, version: unknown): Error {
  return new StaleObjectStateException(
    `${labelOf(entry)} was updated or deleted by another transaction: its row is no longer at version ${inspect(version)}.`,
  );
}
