import type { Fields } from "../../java/structure";
import type { CascadeAction, Collection, Entity, Value } from "../mapping/model";
import { expectEntity } from "./binding";
import { collectionOf, pairsOf } from "./collections/contents";

/** An entity that an operation passes on to. */
export interface Target {
  readonly entity: Entity;
  readonly object: Fields;
}

/** The entities that `object` refers to, where the mapping cascades `action`. */
export function cascadedReferences(
  entity: Entity,
  object: Fields,
  action: CascadeAction,
): Target[] {
  return entity.references.flatMap(({ steps, value }) => {
    if (!value.cascade.has(action)) {
      return [];
    }
    const held = steps.reduce<unknown>((holder, step) => (holder as Fields | null)?.[step], object);
    return held == null ? [] : [{ entity: value.target, object: expectEntity(value.target, held) }];
  });
}

/** The entities in a collection, or in its components, where the mapping cascades `action`. */
export function cascadedElements(role: Collection, owner: Fields, action: CascadeAction): Target[] {
  const targetsIn = (mapping: Value, value: unknown, cascades: boolean): Target[] => {
    if (value == null || mapping.kind === "basic") {
      return [];
    }
    if (mapping.kind === "component") {
      return mapping.properties.flatMap((part) =>
        targetsIn(part.value, (value as Fields)[part.name], false),
      );
    }
    const isTarget = cascades || mapping.cascade.has(action);
    return isTarget
      ? [{ entity: mapping.target, object: expectEntity(mapping.target, value) }]
      : [];
  };
  if (role.element.kind === "basic") {
    return [];
  }
  return pairsOf(collectionOf(role, owner)).flatMap(([, element]) =>
    targetsIn(role.element, element, role.cascade.has(action)),
  );
}

export function allCascaded({ entity, object }: Target, action: CascadeAction): Target[] {
  return [
    ...cascadedReferences(entity, object, action),
    ...entity.collections.flatMap((role) => cascadedElements(role, object, action)),
  ];
}
