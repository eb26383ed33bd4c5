import { MappingException } from "../errors";
import { suggest } from "../suggest";
import { javaNameOf, type JavaClass } from "../values/java-class";
import * as standard from "./standard";
import { AdaptedImmutableType, type StandardType } from "./standard-type";
import type { Type, TypeResolver } from "./type";

const WITH_IMMUTABLE_VARIANT = [
  standard.DateType,
  standard.TimeType,
  standard.TimestampType,
  standard.DbTimestampType,
  standard.CalendarType,
  standard.CalendarDateType,
  standard.BinaryType,
  standard.SerializableType,
];

export type BuiltInType = StandardType<unknown> | standard.ObjectType;

export const BUILT_IN_TYPES: readonly BuiltInType[] = [
  ...Object.values(standard).map((typeClass) => typeClass.INSTANCE as BuiltInType),
  ...WITH_IMMUTABLE_VARIANT.map(
    ({ INSTANCE }) => new AdaptedImmutableType(INSTANCE as StandardType<unknown>),
  ),
];

export function keyOf(key: string | JavaClass): string {
  return typeof key === "string" ? key : javaNameOf(key);
}

/** Immutable: registering gives a new registry, so a built factory never sees a change. */
export class TypeRegistry implements TypeResolver {
  static readonly STANDARD = new TypeRegistry(
    new Map(
      BUILT_IN_TYPES.flatMap((type) =>
        type.getRegistrationKeys().map((key) => [keyOf(key), type as Type] as const),
      ),
    ),
  );

  readonly #types: ReadonlyMap<string, Type>;

  private constructor(types: ReadonlyMap<string, Type>) {
    this.#types = types;
  }

  /** The last registration of a key wins. */
  with(type: Type, keys: readonly string[]): TypeRegistry {
    return new TypeRegistry(new Map([...this.#types, ...keys.map((key) => [key, type] as const)]));
  }

  find(key: string | JavaClass): Type | undefined {
    return this.#types.get(keyOf(key));
  }

  basic<T = unknown>(key: string | JavaClass): Type<T> {
    const type = this.find(key);
    if (type) return type as Type<T>;
    const name = keyOf(key);
    throw new MappingException(
      `No type is registered under "${name}".${suggest(String(name), this.#types.keys())}`,
    );
  }
}
