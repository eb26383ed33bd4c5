import { MappingException } from "../errors";
import { note } from "../events";
import type { ColumnSize } from "../jdbc/dialect";
import { suggest } from "../suggest";
import { adapt, partsOfComposite } from "../types/adapt";
import type { AnyType } from "../types/contracts";
import { compositeOf } from "../types/custom-type";
import type { TypeRegistry } from "../types/registry";
import type { Type } from "../types/type";
import { inspect } from "../values/inspect";
import { classOf, type JavaClass } from "../values/java-class";
import { isObject } from "../values/structure";
import {
  basicValue,
  referenceValue,
  type BasicProperty,
  type BasicValue,
  type Column,
  type Entity,
  type Property,
  type ReferenceValue,
  type Value,
} from "./model";
import type {
  Declaration,
  EntityClass,
  PropertyMapping,
  ReferenceOptions,
  TypeReference,
  ValueOptions,
} from "./options";
import { expectOptions, instantiate, parseCascade, SIZE_OPTIONS, sqlName } from "./validate";

export interface Scope {
  readonly registry: TypeRegistry;
  readonly entities: ReadonlyMap<JavaClass, Entity>;
  /** Binds a property on demand, because a property-ref can point at one that is not bound yet. */
  propertyOf(entity: Entity, name: string, path: string): Property;
}

/** Where in the mapping a value stands. */
interface Place {
  readonly name: string;
  readonly path: string;
  readonly holder?: EntityClass;
}

export function isDeclaration(mapping: unknown): mapping is Declaration {
  return isObject(mapping) && "kind" in mapping && !isType(mapping);
}

export function isCollection(mapping: unknown): mapping is Extract<Declaration, { key: string }> {
  return isDeclaration(mapping) && ["set", "bag", "list", "map"].includes(mapping.kind);
}

function isType(mapping: object): boolean {
  return classOf(mapping) !== Object || "nullSafeGet" in mapping || "nullSafeSet" in mapping;
}

export function bindProperty(scope: Scope, mapping: PropertyMapping, place: Place): Property {
  const { notNull = false, unique = false } = (isObject(mapping) ? mapping : {}) as ValueOptions;
  return Object.freeze({
    name: place.name,
    path: place.path,
    value: bindValue(scope, mapping, place),
    notNull,
    unique,
  });
}

export function bindValue(scope: Scope, mapping: PropertyMapping, place: Place): Value {
  if (!isDeclaration(mapping)) return bindBasic(scope, mapping, place);
  if (mapping.kind === "manyToOne") return bindReference(scope, mapping, place);
  if (mapping.kind !== "component") {
    const rule = isCollection(mapping)
      ? "A collection must be a property of an entity: Typecase maps none inside a component."
      : "It describes the element of a collection: put it in set(), bag(), list() or map().";
    throw new MappingException(`${place.path} cannot be a ${mapping.kind}. ${rule}`);
  }
  const properties = Object.entries(mapping.properties ?? {}).map(([name, part]) =>
    bindProperty(scope, part!, { name, path: `${place.path}.${name}`, holder: mapping.javaClass }),
  );
  if (properties.length === 0)
    throw new MappingException(`The component ${place.path} maps no property.`);
  const columns = properties.flatMap((property) => property.value.columns);
  const written = columns.filter((column) => !column.formula);
  return Object.freeze({
    kind: "component",
    javaClass: mapping.javaClass,
    properties,
    columns,
    written,
  });
}

export function bindBasic(
  scope: Pick<Scope, "registry">,
  mapping: TypeReference | ValueOptions,
  place: Place,
): BasicValue {
  const options = (
    isObject(mapping) && !isType(mapping) ? mapping : { type: mapping }
  ) as ValueOptions;
  expectOptions(
    options,
    ["type", "column", "columns", "notNull", "unique", ...SIZE_OPTIONS],
    place.path,
  );
  const type = resolveType(scope.registry, options.type ?? classOfInitialValue(place), place.path);
  const codes = type.sqlTypes();
  const defaults = defaultColumnNames(type, place.name);
  const given = options.columns ?? (options.column === undefined ? defaults : [options.column]);
  if (given.length !== codes.length) {
    const counts = `${type.getName()} needs ${codes.length}, and the mapping names ${given.length}`;
    throw new MappingException(`${place.path} has the wrong number of columns: ${counts}.`);
  }
  const { length, precision, scale, sqlType, notNull } = options;
  const size: ColumnSize = { length, precision, scale, sqlType };
  const columns = given.map((column, i): Column => {
    const stated = typeof column === "string" ? { name: column } : column;
    expectOptions(stated, ["name", "formula", ...SIZE_OPTIONS], `A column of ${place.path}`);
    return {
      ...size,
      ...stated,
      name: sqlName(stated.name ?? defaults[i], `A column of ${place.path}`),
      code: codes[i],
      notNull,
    };
  });
  return basicValue(type, columns);
}

export function resolveType(registry: TypeRegistry, reference: TypeReference, path: string): Type {
  if (typeof reference === "string") return registry.basic(reference);
  if (typeof reference !== "function") return adapt(reference as AnyType);
  const javaClass = reference as JavaClass;
  if (isObject(javaClass.prototype) && "nullSafeGet" in javaClass.prototype)
    return adapt(new (reference as new () => AnyType)());
  const registered = registry.find(javaClass);
  if (registered) return registered;
  note(
    `No type is registered for the class ${javaClass.name}, so ${path} falls back to serializable.`,
  );
  return registry.basic("serializable");
}

function defaultColumnNames(type: Type, name: string): string[] {
  const count = type.sqlTypes().length;
  if (count === 1) return [name];
  const composite = compositeOf(type);
  const parts = composite ? partsOfComposite(composite).map((part) => part.name) : [];
  const suffixes =
    new Set(parts).size === count ? parts : Array.from({ length: count }, (_, i) => i + 1);
  return suffixes.map((suffix) => `${name}_${suffix}`);
}

// Java reads a field's declared class. A script has only the field's initial value to go by.
function classOfInitialValue({ holder, name, path }: Place): JavaClass {
  const value = holder && instantiate(holder)[name];
  if (value != null) return classOf(value);
  throw new MappingException(
    `${path} names no type, and has no initial value to tell its class from.`,
  );
}

export function targetOf(scope: Scope, target: JavaClass, path: string): Entity {
  const entity = scope.entities.get(target);
  if (entity) return entity;
  const names = [...scope.entities.values()].map(({ name }) => name);
  throw new MappingException(
    `${path} refers to ${inspect(target)}, which is not a mapped entity. A value has no identity of its own, ` +
      `so it cannot be the target of an association.${suggest(String(target?.name ?? target), names)}`,
  );
}

export function bindReference(
  scope: Scope,
  options: ReferenceOptions & { target: JavaClass },
  place: Place,
): ReferenceValue {
  expectOptions(
    options,
    ["kind", "target", "column", "propertyRef", "cascade", "notNull", "unique"],
    place.path,
  );
  const target = targetOf(scope, options.target, place.path);
  const cascade = parseCascade(options.cascade, place.path);
  if (cascade.has("delete-orphan"))
    throw new MappingException(`${place.path} cannot delete orphans: only a collection can.`);
  const column = {
    name: sqlName(options.column ?? place.name, `The column of ${place.path}`),
    notNull: options.notNull,
  };
  if (options.propertyRef === undefined || options.propertyRef === target.id.name)
    return referenceValue(target, target.id, column, cascade);
  const key = scope.propertyOf(target, options.propertyRef, place.path);
  if (!key.unique || key.value.written.length !== 1) {
    throw new MappingException(
      `${place.path} refers to ${key.path}, which must be one column, mapped with unique: true.`,
    );
  }
  return referenceValue(target, key as BasicProperty, column, cascade);
}
