import { SerializationException } from "../errors";
import { inspect } from "../../java/inspect";
import { classForName, classOf, storedNameOf } from "../../java/java-class";
import { leafOf, leafReader } from "../../java/leaves";
import { fieldsOf, isObject } from "../../java/structure";

// Stands in for Java's serialized form: JSON in which an array is [tag, ...content].
type Node = null | boolean | number | string | [string, ...Node[]];

export function serialize(root: unknown): Uint8Array {
  const seen = new Map<object, number>();

  function encode(value: unknown): Node {
    if (value === null || typeof value === "boolean" || typeof value === "string") {
      return value;
    }
    if (value === undefined) {
      return ["undefined"];
    }
    if (typeof value === "bigint") {
      return ["bigint", String(value)];
    }
    if (typeof value === "number") {
      return Number.isFinite(value) && !Object.is(value, -0) ? value : ["number", inspect(value)];
    }
    if (!isObject(value)) {
      throw refusal(value, "it is code, not data");
    }
    const leaf = leafOf(value);
    if (leaf && !leafReader(leaf.kind)) {
      throw refusal(value, `a ${leaf.kind} has no serialized form`);
    }
    if (leaf) {
      return [leaf.kind, leaf.text];
    }
    if (seen.has(value)) {
      return ["ref", seen.get(value)!];
    }
    seen.set(value, seen.size);
    if (Array.isArray(value)) {
      return ["array", ...Array.from(value, encode)];
    }
    if (value instanceof Set) {
      return ["set", ...Array.from(value, encode)];
    }
    if (value instanceof Map) {
      return ["map", ...[...value].flat().map(encode)];
    }
    const fields = Object.entries(value);
    if (fieldsOf(value).length > fields.length) {
      throw refusal(value, "its fields are private");
    }
    return ["object", storedNameOf(classOf(value)), ...fields.flat().map(encode)];
  }

  return new TextEncoder().encode(JSON.stringify(encode(root)));
}

export function deserialize(bytes: Uint8Array): unknown {
  const seen: object[] = [];
  function remember<T extends object>(value: T): T {
    seen.push(value);
    return value;
  }

  function eachPair(nodes: Node[], visit: (key: unknown, value: unknown) => void): void {
    for (let i = 0; i < nodes.length; i += 2) {
      visit(decode(nodes[i]), decode(nodes[i + 1]));
    }
  }

  function decode(node: Node): unknown {
    if (!isObject(node)) {
      return node;
    }
    const [tag, ...content] = node;
    switch (tag) {
      case "undefined":
        return undefined;
      case "bigint":
        return BigInt(content[0] as string);
      case "number":
        return Number(content[0]);
      case "ref":
        return seen[content[0] as number];
      case "array": {
        const array = remember<unknown[]>([]);
        content.forEach((part) => array.push(decode(part)));
        return array;
      }
      case "set": {
        const set = remember(new Set());
        content.forEach((part) => set.add(decode(part)));
        return set;
      }
      case "map": {
        const map = remember(new Map());
        eachPair(content, (key, value) => map.set(key, value));
        return map;
      }
      case "object": {
        const javaClass = classForName(content[0] as string);
        if (!javaClass) {
          throw new SerializationException(`Could not deserialize: no class ${content[0]}.`);
        }
        const object = remember(Object.create(javaClass.prototype as object));
        const open = { enumerable: true, writable: true, configurable: true };
        eachPair(content.slice(1), (key, value) =>
          Object.defineProperty(object, key as string, { ...open, value }),
        );
        return object;
      }
      default:
        return leafReader(tag)!(content[0] as string);
    }
  }

  try {
    return decode(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (cause) {
    if (cause instanceof SerializationException) {
      throw cause;
    }
    const message = `Could not deserialize ${inspect(bytes)}: the serializable type did not write it.`;
    throw new SerializationException(message, { cause });
  }
}

export function copyBySerializing<T>(value: T): T {
  return deserialize(serialize(value)) as T;
}

function refusal(value: unknown, cause: string): Error {
  return new SerializationException(`Could not serialize ${inspect(value)}: ${cause}.`);
}
