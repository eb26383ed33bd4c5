import { note } from "../../java/notes";
import { Types } from "../../jdbc/types";
import { TypeRegistry, type RegisteredType } from "../../orm/types/registry";
import { AdaptedImmutableType, type StandardType } from "../../orm/types/standard-type";
import type { HibernateVersion } from "../../orm/version";
import { CONTRACTS } from "./contracts";
import * as types from "./types";

const WITH_IMMUTABLE_VARIANT = [
  types.DateType,
  types.TimeType,
  types.TimestampType,
  types.DbTimestampType,
  types.CalendarType,
  types.CalendarDateType,
  types.BinaryType,
  types.SerializableType,
];

const BUILT_IN_TYPES: readonly RegisteredType[] = [
  ...Object.values(types).map(({ INSTANCE }) => INSTANCE),
  ...WITH_IMMUTABLE_VARIANT.map(
    ({ INSTANCE }) => new AdaptedImmutableType(INSTANCE as StandardType<unknown>),
  ),
];

export const HIBERNATE_3_6 = Object.freeze<HibernateVersion>({
  name: "3.6",
  registry: new TypeRegistry(BUILT_IN_TYPES),
  defaultSize(code) {
    if (code === Types.DURATION) {
      return { length: 255, precision: 21, scale: 0 };
    }
    return { length: code === Types.CHAR ? 1 : 255, precision: 19, scale: 2 };
  },
  fallbackType(javaClass, registry, path) {
    note(
      `No type is registered for the class ${javaClass.name}, so ${path} falls back to serializable. ` +
        "Hibernate does that only for one column and a class that implements Serializable, and otherwise throws a MappingException.",
    );
    return registry.basic("serializable");
  },
  contracts: CONTRACTS,
});
