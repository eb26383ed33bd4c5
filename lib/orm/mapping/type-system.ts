import type { JavaClass } from "../../java/java-class";
import { isObject } from "../../java/structure";
import { adapt } from "../types/adapt";
import type { AnyType } from "../types/contract";
import type { TypeRegistry } from "../types/registry";
import type { Type } from "../types/type";
import type { HibernateVersion } from "../version";
import { basicValue, type BasicValue } from "./model";
import type { TypeReference } from "./options";

/** The types that a configuration knows: its version's, with any overrides. */
export interface TypeSystem {
  readonly version: HibernateVersion;
  readonly registry: TypeRegistry;
}

export function resolveType(
  { version, registry }: TypeSystem,
  reference: TypeReference,
  path: string,
): Type {
  if (typeof reference === "string") {
    return registry.basic(reference);
  }
  if (typeof reference !== "function") {
    return adapt(reference as AnyType, version);
  }
  const javaClass = reference as JavaClass;
  const isTypeClass = isObject(javaClass.prototype) && "nullSafeGet" in javaClass.prototype;
  if (isTypeClass) {
    return adapt(new (reference as new () => AnyType)(), version);
  }
  return registry.find(javaClass) ?? version.fallbackType(javaClass, registry, path);
}

/** A type as a value that belongs to no property, such as a parameter or a sum. */
export function unmapped({ version }: TypeSystem, type: Type): BasicValue {
  const columns = type
    .sqlTypes()
    .map((code, i) => ({ ...version.defaultSize(code), name: `value${i}`, code }));
  return basicValue(type, columns);
}

/** As `unmapped`, for a built-in type that no override may change. */
export function builtIn(types: TypeSystem, name: string): BasicValue {
  return unmapped(types, types.version.registry.basic(name));
}
