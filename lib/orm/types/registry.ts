import { isJdkClass, javaNameOf, type JavaClass } from "../../java/java-class";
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

/** A script's class is its own key, since another may have the same name. */
function ownKeyOf(key: string | JavaClass): string | JavaClass {
  return typeof key === "string" || isJdkClass(key) ? keyOf(key) : key;
}

/** Immutable: registering gives a new registry, so a built factory never sees a change. */
export class TypeRegistry implements TypeResolver {
  #byKey = new Map<string | JavaClass, Type>();
  /** The keys that a script registered. */
  #scriptKeys: readonly (string | JavaClass)[] = [];

  /** `types` are the built-in ones. */
  constructor(readonly types: readonly RegisteredType[]) {
    for (const type of types) {
      this.#register(type, type.getRegistrationKeys());
    }
  }

  /** The last registration of a key wins. */
  with(type: Type, keys: readonly (string | JavaClass)[]): TypeRegistry {
    const next = new TypeRegistry(this.types);
    next.#byKey = new Map(this.#byKey);
    next.#scriptKeys = [...this.#scriptKeys, ...keys];
    next.#register(type, keys);
    return next;
  }

  find(key: string | JavaClass): Type | undefined {
    const own = ownKeyOf(key);
    if (this.#byKey.has(own)) {
      return this.#byKey.get(own);
    }
    // A class and its name stand for each other, where the script registered one of them.
    const registered = this.#scriptKeys.findLast(
      (other) => typeof other !== typeof own && keyOf(other) === keyOf(own),
    );
    return registered === undefined ? undefined : this.#byKey.get(registered);
  }

  basic<T = unknown>(key: string | JavaClass): Type<T> {
    const type = this.find(key);
    if (type) {
      return type as Type<T>;
    }
    const name = keyOf(key);
    throw new MappingException(
      `No type is registered under "${name}".${suggest(String(name), Array.from(this.#byKey.keys(), keyOf))}`,
    );
  }

  #register(type: Type, keys: readonly (string | JavaClass)[]): void {
    for (const key of keys) {
      this.#byKey.set(ownKeyOf(key), type);
    }
  }
}
