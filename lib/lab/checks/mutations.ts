import { BigDecimal } from "../../java/big-decimal";
import { Calendar } from "../../java/calendar";
import { leafOf } from "../../java/leaves";
import { fieldsOf, isObject, reachable } from "../../java/structure";
import type { Subject } from "./subject";

const A_DAY_AND_MORE = 90_061_000;

interface Mutation {
  readonly path: string;
  apply(): void;
}

/** Every object inside `root` that can be changed in place, with the way there. */
export function mutableParts(root: unknown): Map<object, string> {
  return new Map([...reachable(root)].filter(([object]) => isMutable(object)));
}

/** Objects that two separate loads share, such as the members of an enum. They are no state of a value. */
export function constantsOf({ table, stored }: Subject): Set<object> {
  const shared = stored.flatMap(({ id, loaded }) => {
    const again = mutableParts(table.load(table.factory.openSession(), id));
    return [...mutableParts(loaded).keys()].filter((object) => again.has(object));
  });
  return new Set(shared);
}

function isMutable(object: object): boolean {
  const leaf = leafOf(object);
  if (leaf) {
    return leaf.mutable ?? false;
  }
  if (object instanceof Set || object instanceof Map) {
    return true;
  }
  if (Object.isFrozen(object)) {
    return false;
  }
  if (Array.isArray(object) || Object.keys(object).length > 0 || fieldsOf(object).length === 0) {
    return true;
  }
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object)));
  return members.some(([name, { set }]) => set !== undefined || /^set[A-Z]/.test(name));
}

/** Small changes in place, one for each place at which `root` can change. */
export function mutationsOf(root: unknown, constants: ReadonlySet<object>): Mutation[] {
  return [...mutableParts(root)].flatMap(([object, path]): Mutation[] => {
    const whole = (apply: () => unknown): Mutation[] => [{ path, apply }];
    if (constants.has(object)) {
      return [];
    }
    if (object instanceof Date) {
      return whole(() => object.setTime(object.getTime() + A_DAY_AND_MORE));
    }
    if (object instanceof Calendar) {
      return whole(() => object.setTimeInMillis(object.getTimeInMillis() + A_DAY_AND_MORE));
    }
    if (object instanceof Uint8Array) {
      return whole(() => {
        object[0] ^= 1;
      });
    }
    if (Array.isArray(object)) {
      return whole(() => object.pop());
    }
    if (object instanceof Set || object instanceof Map) {
      return whole(() => object.delete(object.keys().next().value));
    }
    return fieldsOf(object)
      .filter(([, field]) => !isObject(field) || leafOf(field))
      .map(([name, field]) => ({
        path: `${path}.${name}`,
        apply: () => Reflect.set(object, name, nudged(field)),
      }));
  });
}

function nudged(value: unknown): unknown {
  if (typeof value === "string") {
    return `${value}x`;
  }
  if (typeof value === "number") {
    return value + 1;
  }
  if (typeof value === "bigint") {
    return value + 1n;
  }
  if (typeof value === "boolean") {
    return !value;
  }
  return value instanceof BigDecimal ? value.add(BigDecimal.ONE) : null;
}
