import { ObjectDeletedException } from "../errors";
import type { Entity, Value } from "../mapping/model";
import { instantiate } from "../mapping/validate";
import type { Fields } from "../../java/structure";
import { expectHolder, foreignKeyTo } from "./binding";
import { cascadeToElements, cascadeToReferences } from "./cascade";
import { collectionOf, emptyCollection, pairsOf, put } from "./collection-rows";
import { isDeleted, labelOf } from "./context";
import { save } from "./lifecycle";
import { findEntity, requireEntity } from "./loading";
import type { UnitOfWork } from "./unit-of-work";

/** Copies an object's state onto the session's own instance, which is loaded or created for it. */
export function merge(work: UnitOfWork, rootEntity: Entity, root: Fields): Fields {
  const copies = new Map<unknown, Fields>();

  function mergeEntity(entity: Entity, original: Fields): Fields {
    const done = copies.get(original);
    if (done) {
      return done;
    }
    const existing = managedTwin(work, entity, original);
    const copy = existing ?? instantiate(entity.javaClass);
    copies.set(original, copy);
    if (!existing) {
      copy[entity.id.name] = original[entity.id.name];
    }

    cascadeToReferences(entity, original, "merge", mergeEntity);
    for (const { name, value } of entity.properties) {
      copy[name] = replace(value, original[name] ?? null, existing?.[name] ?? null, copy);
    }
    if (!existing) {
      save(work, entity, copy, false);
    }
    for (const role of entity.collections) {
      cascadeToElements(role, original, "merge", mergeEntity);
    }
    for (const role of entity.collections) {
      const source = collectionOf(role, original);
      const pairs = pairsOf(source).map(([index, element]) => [
        index,
        replace(role.element, element ?? null, null, copy),
      ]);
      const target = source && (collectionOf(role, copy) ?? emptyCollection(role));
      copy[role.name] = target;
      if (!target) {
        continue;
      }
      if (Array.isArray(target)) {
        target.length = 0;
      } else {
        (target as Set<unknown>).clear();
      }
      for (const [index, element] of pairs) {
        put(role, target, index, element);
      }
    }
    return copy;
  }

  function replace(mapping: Value, original: unknown, target: unknown, owner: Fields): unknown {
    if (mapping.kind === "basic") {
      return mapping.type.replace(original, target, work.session, owner);
    }
    if (original === null) {
      return null;
    }
    if (mapping.kind === "reference") {
      const known = copies.get(original) ?? work.context.entryOf(original)?.object;
      return (
        known ??
        requireEntity(
          work,
          mapping.target,
          mapping.targetKey,
          foreignKeyTo(work, mapping, original),
        )
      );
    }
    const source = expectHolder(mapping.javaClass, original)!;
    const copy = (target as Fields | null) ?? instantiate(mapping.javaClass);
    for (const { name, value } of mapping.properties) {
      copy[name] = replace(value, source[name] ?? null, copy[name] ?? null, owner);
    }
    return copy;
  }

  return mergeEntity(rootEntity, root);
}

function managedTwin(work: UnitOfWork, entity: Entity, original: Fields): Fields | null {
  const id = original[entity.id.name];
  const twin =
    work.context.entryOf(original)?.object ??
    (id == null ? null : findEntity(work, entity, entity.id, id));
  const entry = work.context.entryOf(twin);
  if (entry && isDeleted(entry)) {
    throw new ObjectDeletedException(
      `${labelOf(entry)} is deleted, so nothing can be merged into it.`,
    );
  }
  return twin;
}
