import { javaNameOf, type JavaClass } from "../../java/java-class";
import { suggest } from "../../java/suggest";
import { MappingException } from "../errors";
import type { Type, TypeResolver } from "./type";

/** A type that names its own keys. */
export interface RegisteredType extends Type {
  getRegistrationKeys(): (string | JavaClass)[];
}

export function keyOf(key: string | JavaClass): string {
  return typeof key === "string" ? key : javaNameOf(key);
}

/** Immutable: registering gives a new registry, so a built factory never sees a change. */
export class TypeRegistry implements TypeResolver {
  readonly #byKey = new Map<string, Type>();

  /** `types` are the built-in ones. */
  constructor(readonly types: readonly RegisteredType[]) {
    for (const type of types) {
      this.#register(type, type.getRegistrationKeys());
    }
  }

  /** The last registration of a key wins. */
  with(type: Type, keys: readonly (string | JavaClass)[]): TypeRegistry {
    const next = new TypeRegistry(this.types);
    this.#byKey.forEach((known, key) => next.#byKey.set(key, known));
    next.#register(type, keys);
    return next;
  }

  find(key: string | JavaClass): Type | undefined {
    return this.#byKey.get(keyOf(key));
  }

  basic<T = unknown>(key: string | JavaClass): Type<T> {
    const type = this.find(key);
    if (type) {
      return type as Type<T>;
    }
    const name = keyOf(key);
    throw new MappingException(
      `No type is registered under "${name}".${suggest(String(name), this.#byKey.keys())}`,
    );
  }

  #register(type: Type, keys: readonly (string | JavaClass)[]): void {
    for (const key of keys) {
      this.#byKey.set(keyOf(key), type);
    }
  }
}
