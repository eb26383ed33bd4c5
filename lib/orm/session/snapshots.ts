import { PropertyValueException } from "../errors";
import type { Change } from "../events";
import type { Entity, Property, Value } from "../mapping/model";
import { instantiate } from "../mapping/validate";
import type { Fields } from "../../java/structure";
import { expectHolder, foreignKeyTo } from "./binding";
import type { UnitOfWork } from "./unit-of-work";

export function stateOf(entity: Entity, object: Fields): unknown[] {
  return entity.properties.map(({ name }) => object[name] ?? null);
}

export function snapshotOf(entity: Entity, state: readonly unknown[]): unknown[] {
  return entity.properties.map(({ value }, i) => deepCopy(value, state[i]));
}

export function deepCopy(mapping: Value, value: unknown): unknown {
  if (mapping.kind === "basic") {
    return mapping.type.deepCopy(value ?? null);
  }
  if (mapping.kind === "reference") {
    return value ?? null;
  }
  const holder = expectHolder(mapping.javaClass, value);
  if (!holder) {
    return null;
  }
  const copy = instantiate(mapping.javaClass);
  for (const { name, value: part } of mapping.properties) {
    copy[name] = deepCopy(part, holder[name]);
  }
  return copy;
}

/** Adds what differs to `changes`, down to the property of a component. */
export function findChanges(
  work: UnitOfWork,
  mapping: Value,
  path: string,
  before: unknown,
  after: unknown,
  changes: Change[],
): void {
  if (mapping.kind === "component" && before != null && after != null) {
    const [old, current] = [before as Fields, expectHolder(mapping.javaClass, after)!];
    for (const { name, value } of mapping.properties) {
      findChanges(work, value, `${path}.${name}`, old[name], current[name], changes);
    }
  } else if (isDirty(work, mapping, before ?? null, after ?? null)) {
    changes.push({ path, before, after });
  }
}

function isDirty(work: UnitOfWork, mapping: Value, before: unknown, after: unknown): boolean {
  if (mapping.kind === "basic") {
    return mapping.written.length > 0 && !mapping.type.isEqual(before, after);
  }
  if (before === after) {
    return false;
  }
  if (mapping.kind === "component" || before === null) {
    return true;
  }
  return !mapping.key.type.isEqual(
    (before as Fields)[mapping.targetKey.name],
    foreignKeyTo(work, mapping, after),
  );
}

export function refuseNulls(properties: readonly Property[], state: readonly unknown[]): void {
  for (let i = 0; i < properties.length; i++) {
    const { notNull, path, value } = properties[i];
    const held = state[i] as Fields | null;
    if (held == null && notNull) {
      const unsaved =
        value.kind === "reference" ? ", or refers to an entity that is not saved" : "";
      throw new PropertyValueException(`${path} is mapped as not null, but is null${unsaved}.`);
    }
    if (held != null && value.kind === "component") {
      refuseNulls(
        value.properties,
        value.properties.map(({ name }) => held[name]),
      );
    }
  }
}

/** Sets references in a snapshot to null where `shouldClear` says so. */
export function clearReferences(
  entity: Entity,
  snapshot: unknown[],
  shouldClear: (target: Entity, object: Fields) => boolean,
): void {
  if (entity.references.length === 0) {
    return;
  }
  const clear = (mapping: Value, value: unknown): unknown => {
    const holder = value as Fields | null;
    if (holder === null || mapping.kind === "basic") {
      return holder;
    }
    if (mapping.kind === "reference") {
      return shouldClear(mapping.target, holder) ? null : holder;
    }
    for (const { name, value: part } of mapping.properties) {
      holder[name] = clear(part, holder[name]);
    }
    return holder;
  };
  entity.properties.forEach(({ value }, i) => {
    snapshot[i] = clear(value, snapshot[i]);
  });
}
