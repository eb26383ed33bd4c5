import { inspect } from "../../java/inspect";
import { classOf, type JavaClass } from "../../java/java-class";
import { Properties } from "../../java/properties";
import { isObject } from "../../java/structure";
import { MappingException } from "../errors";
import { adapt } from "../types/adapt";
import { hasMethod, type AnyType, type ParameterizedType } from "../types/contract";
import type { TypeRegistry } from "../types/registry";
import type { Type } from "../types/type";
import type { HibernateVersion } from "../version";
import { basicValue, type BasicValue } from "./model";
import type { TypeParameters, TypeReference } from "./options";

/** The types that a configuration knows: its version's, with any overrides. */
export interface TypeSystem {
  readonly version: HibernateVersion;
  readonly registry: TypeRegistry;
  readonly typeDefs: ReadonlyMap<string, TypeDef>;
}

/** A name for a type's class together with parameters. */
export interface TypeDef {
  readonly type: JavaClass;
  readonly parameters: TypeParameters;
}

export function isTypeClass(reference: unknown): reference is new () => AnyType {
  return (
    typeof reference === "function" &&
    isObject(reference.prototype) &&
    "nullSafeGet" in reference.prototype
  );
}

export function resolveType(
  types: TypeSystem,
  reference: TypeReference,
  path: string,
  parameters?: TypeParameters,
): Type {
  const { version, registry, typeDefs } = types;
  const typeDef = typeof reference === "string" ? typeDefs.get(reference) : undefined;
  if (typeDef) {
    return resolveType(types, typeDef.type, path, { ...typeDef.parameters, ...parameters });
  }
  if (isTypeClass(reference)) {
    return adapt(withParameters(new reference(), path, parameters), version);
  }
  if (parameters !== undefined) {
    throw new MappingException(
      `${path} has parameters, so its type must be given as a class or by addTypeDef: each property gets an instance of its own.`,
    );
  }
  if (typeof reference === "string") {
    return registry.basic(reference);
  }
  if (typeof reference !== "function") {
    return adapt(reference as AnyType, version);
  }
  const javaClass = reference as JavaClass;
  return registry.find(javaClass) ?? version.fallbackType(javaClass, registry, path);
}

function withParameters(type: AnyType, path: string, parameters?: TypeParameters): AnyType {
  if (parameters !== undefined && !isObject(parameters)) {
    throw new MappingException(
      `The parameters of ${path} must be an object, but are ${inspect(parameters)}.`,
    );
  }
  if (hasMethod(type, "setParameterValues")) {
    (type as AnyType & ParameterizedType).setParameterValues(
      parameters ? new Properties(parameters) : null,
    );
  } else if (Object.keys(parameters ?? {}).length > 0) {
    throw new MappingException(
      `${path} has parameters, but its type is not parameterized: ${classOf(type).name} lacks setParameterValues().`,
    );
  }
  return type;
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
