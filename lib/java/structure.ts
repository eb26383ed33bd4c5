import { BigDecimal } from "./big-decimal";
import { classOf } from "./java-class";
import { leafOf } from "./leaves";
import { nanosOf } from "./timestamp";

export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** An object's own fields. One that keeps its state private shows its getters, or its text. */
export function fieldsOf(value: object): [string, unknown][] {
  const fields: [string, unknown][] = Object.entries(value);
  if (fields.length > 0 || classOf(value) === Object) {
    return fields;
  }
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value));
  for (const [name, { get, value: method }] of Object.entries(members)) {
    const isGetter = typeof method === "function" && method.length === 0;
    try {
      if (get) {
        fields.push([name, get.call(value)]);
      } else if (isGetter && /^(get[A-Z]|to(String|JSON)$)/.test(name)) {
        fields.push([`${name}()`, method.call(value)]);
      }
    } catch {
      // A getter that throws shows nothing.
    }
  }
  return fields;
}

/** Everything directly inside an object, with a label for the way there. */
function partsOf(value: object): [string, unknown][] {
  if (value instanceof Map) {
    return [...value].map(([key, part]) => [`.get(${String(key)})`, part]);
  }
  if (value instanceof Set || Array.isArray(value)) {
    return [...value].map((part, i) => [`[${i}]`, part]);
  }
  return leafOf(value) ? [] : fieldsOf(value).map(([name, part]) => [`.${name}`, part]);
}

/** `root` and every object inside it, each with the way there. */
export function reachable(root: unknown): Map<object, string> {
  const reached = new Map<object, string>(isObject(root) ? [[root, "value"]] : []);
  for (const [object, path] of reached) {
    for (const [step, part] of partsOf(object)) {
      if (isObject(part) && !reached.has(part)) {
        reached.set(part, path + step);
      }
    }
  }
  return reached;
}

/**
 * Whether two values have the same classes and content throughout. No `equals` is asked.
 * A Date and a Timestamp of the same moment are identical, and order in a set or map is ignored.
 */
export function identical(left: unknown, right: unknown, { anyScale = false } = {}): boolean {
  const comparing = new Map<object, Set<object>>();

  function same(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) {
      return true;
    }
    if (!isObject(a) || !isObject(b)) {
      return false;
    }
    if (a instanceof Date && b instanceof Date) {
      return Object.is(a.getTime(), b.getTime()) && Object.is(nanosOf(a), nanosOf(b));
    }
    if (anyScale && a instanceof BigDecimal && b instanceof BigDecimal) {
      return a.compareTo(b) === 0;
    }
    const [leafA, leafB] = [leafOf(a), leafOf(b)];
    if (leafA || leafB) {
      return leafA?.kind === leafB?.kind && leafA?.text === leafB?.text;
    }
    if (classOf(a) !== classOf(b)) {
      return false;
    }
    // A pair met again is a cycle, which the rest of the comparison decides.
    const partners = comparing.get(a) ?? new Set();
    if (partners.has(b)) {
      return true;
    }
    comparing.set(a, partners.add(b));
    if (sameParts(a, b)) {
      return true;
    }
    partners.delete(b);
    return false;
  }

  function sameParts(a: object, b: object): boolean {
    if (Array.isArray(a) && Array.isArray(b)) {
      return a.length === b.length && [...a].every((part, i) => same(part, b[i]));
    }
    if (a instanceof Set || a instanceof Map) {
      const unmatched = [...(b as Iterable<unknown>)];
      const take = (part: unknown): boolean => {
        const index = unmatched.findIndex((other) => same(part, other));
        return index >= 0 && unmatched.splice(index, 1).length > 0;
      };
      return a.size === unmatched.length && [...a].every(take);
    }
    const [fieldsA, fieldsB] = [fieldsOf(a), new Map(fieldsOf(b))];
    return (
      fieldsA.length === fieldsB.size &&
      fieldsA.every(([name, part]) => fieldsB.has(name) && same(part, fieldsB.get(name)))
    );
  }

  return same(left, right);
}
