import type { CascadeAction, Collection, Entity, Value } from "../mapping/model";
import type { Fields } from "../../java/structure";
import { expectEntity } from "./binding";
import { collectionOf, pairsOf } from "./collection-rows";

type Visit = (entity: Entity, object: Fields) => void;

/** Visits the entities that `object` refers to, where the mapping cascades `action`. */
export function cascadeToReferences(
  entity: Entity,
  object: Fields,
  action: CascadeAction,
  visit: Visit,
): void {
  for (const { steps, value } of entity.references) {
    if (!value.cascade.has(action)) {
      continue;
    }
    const target = steps.reduce<unknown>(
      (holder, step) => (holder as Fields | null)?.[step],
      object,
    );
    if (target != null) {
      visit(value.target, expectEntity(value.target, target));
    }
  }
}

export function cascadeToElements(
  role: Collection,
  owner: Fields,
  action: CascadeAction,
  visit: Visit,
): void {
  const walk = (mapping: Value, value: unknown, cascades: boolean): void => {
    if (value == null) {
      return;
    }
    if (mapping.kind === "component") {
      for (const part of mapping.properties) {
        walk(part.value, (value as Fields)[part.name], false);
      }
    } else if (mapping.kind === "reference" && (cascades || mapping.cascade.has(action))) {
      visit(mapping.target, expectEntity(mapping.target, value));
    }
  };
  if (role.element.kind === "basic") {
    return;
  }
  for (const [, element] of pairsOf(collectionOf(role, owner))) {
    walk(role.element, element, role.cascade.has(action));
  }
}
