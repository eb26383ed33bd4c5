// A script's Set, Array and Map, seen as Hibernate's four kinds of collection.
import { BY_REFERENCE, BY_VALUE, type Equality } from "../../../java/equality";
import { ClassCastException } from "../../../java/errors";
import { inspect } from "../../../java/inspect";
import type { Collection } from "../../mapping/model";
import { StandardType } from "../../types/standard-type";

/** A position or a key, and an element. In a set, the element is its own key. */
export type Pair = readonly [index: unknown, element: unknown];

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

export function pairsOf(collection: object | null): Pair[] {
  const entries = (collection as Map<unknown, unknown> | null)?.entries() ?? [];
  return Array.from(entries, ([index, element]) => [index ?? null, element ?? null]);
}

/** A null keeps its place in a list, and has none in the others. */
export function put(role: Collection, collection: object, [index, element]: Pair): void {
  if (Array.isArray(collection) && role.kind === "list") {
    while (collection.length < (index as number)) {
      collection.push(null);
    }
    collection[index as number] = element;
  } else if (element === null) {
    return;
  } else if (Array.isArray(collection)) {
    collection.push(element);
  } else if (collection instanceof Map) {
    collection.set(index, element);
  } else {
    (collection as Set<unknown>).add(element);
  }
}

/** The entities among the elements. */
export function membersOf(role: Collection, pairs: readonly Pair[]): object[] {
  if (role.element.kind !== "reference") {
    return [];
  }
  return pairs.flatMap(([, element]) => (element === null ? [] : [element as object]));
}

/** How a set tells its elements apart, or a map its keys. It is the value's own `equals`, not the type's. */
export function equalityOf(role: Collection): Equality {
  const mapping = role.index ?? role.element;
  if (mapping.kind === "reference") {
    return BY_REFERENCE;
  }
  const type = mapping.kind === "basic" ? mapping.type : undefined;
  const java = type instanceof StandardType ? type.definition.java : undefined;
  return java?.isLocator || java?.javaType.endsWith("[]") ? BY_REFERENCE : BY_VALUE;
}
