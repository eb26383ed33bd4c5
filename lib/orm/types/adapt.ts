import { MappingException } from "../errors";
import { inspect } from "../values/inspect";
import { classOf } from "../values/java-class";
import { copyBySerializing } from "../values/serialization";
import { identical, isObject } from "../values/structure";
import type { AnyType, BasicType, CompositeUserType, UserType, UserTypeBasics } from "./contracts";
import { CustomType, type Behaviour } from "./custom-type";
import { BUILT_IN_TYPES } from "./registry";
import { StandardType } from "./standard-type";
import type { Type } from "./type";

const JDBC_METHODS = ["nullSafeGet", "nullSafeSet"];
const USER_METHODS = [...JDBC_METHODS, "returnedClass", "equals", "deepCopy", "isMutable"];
const PART_METHODS = [
  "getPropertyNames",
  "getPropertyTypes",
  "getPropertyValue",
  "setPropertyValue",
];
const REQUIRED: Record<Behaviour["contract"], string[]> = {
  BasicType: ["getRegistrationKeys", "sqlTypes", "getReturnedClass", ...JDBC_METHODS],
  UserType: ["sqlTypes", ...USER_METHODS],
  CompositeUserType: [...PART_METHODS, ...USER_METHODS],
};

/** Any kind of type as the one interface that sessions use. */
export function adapt(candidate: AnyType): Type {
  if (!isObject(candidate)) {
    const hint =
      typeof candidate === "function"
        ? " Pass an instance: new MyType() or StringType.INSTANCE."
        : "";
    throw new MappingException(`${inspect(candidate)} is not a type.${hint}`);
  }
  if (candidate instanceof StandardType || candidate instanceof CustomType) return candidate;
  if ((BUILT_IN_TYPES as readonly unknown[]).includes(candidate)) return candidate as Type;
  const contract = contractOf(candidate);
  const name = classOf(candidate) === Object ? `The ${contract}` : classOf(candidate).name;
  const missing = REQUIRED[contract].filter((method) => !hasMethod(candidate, method));
  if (missing.length > 0) {
    const renamed = missing.includes("returnedClass") && hasMethod(candidate, "getReturnedClass");
    const hint = renamed ? " Only a BasicType calls it getReturnedClass()." : "";
    throw new MappingException(
      `${name} lacks ${missing.map((method) => `${method}()`).join(", ")}, which a ${contract} needs.${hint}`,
    );
  }
  if (contract === "BasicType") return new CustomType(ofBasicType(candidate as BasicType, name));
  if (contract === "UserType") return new CustomType(ofUserType(candidate as UserType, name));
  return new CustomType(ofCompositeUserType(candidate as CompositeUserType, name));
}

function hasMethod(object: object, name: string): boolean {
  return typeof (object as Record<string, unknown>)[name] === "function";
}

function contractOf(candidate: object): Behaviour["contract"] {
  const has = (name: string): boolean => hasMethod(candidate, name);
  if (PART_METHODS.some(has)) return "CompositeUserType";
  return has("getRegistrationKeys") || (has("getReturnedClass") && !has("equals"))
    ? "BasicType"
    : "UserType";
}

function ofBasicType(type: BasicType, className: string): Behaviour {
  const isMutable = (): boolean => type.isMutable?.() ?? true;
  return {
    contract: "BasicType",
    name: type.getName?.() ?? className,
    javaClass: type.getReturnedClass(),
    codes: type.sqlTypes(),
    isMutable,
    isEqual: type.isEqual?.bind(type) ?? ((a, b) => identical(a, b)),
    deepCopy:
      type.deepCopy?.bind(type) ?? ((value) => (isMutable() ? copyBySerializing(value) : value)),
    nullSafeGet: type.nullSafeGet.bind(type),
    nullSafeSet: type.nullSafeSet.bind(type),
    getHashCode: type.getHashCode?.bind(type),
    disassemble: type.disassemble?.bind(type),
    assemble: type.assemble?.bind(type),
    replace: type.replace?.bind(type),
  };
}

function basicsOf(
  type: UserTypeBasics<unknown>,
): Pick<Behaviour, "javaClass" | "isMutable" | "isEqual" | "deepCopy" | "getHashCode"> {
  return {
    javaClass: type.returnedClass(),
    isMutable: () => type.isMutable(),
    isEqual: (a, b) => type.equals(a, b),
    deepCopy: (value) => type.deepCopy(value),
    getHashCode: type.hashCode?.bind(type),
  };
}

function ofUserType(type: UserType, name: string): Behaviour {
  return {
    ...basicsOf(type),
    contract: "UserType",
    name,
    codes: type.sqlTypes(),
    nullSafeGet: (rs, names, _session, owner) => type.nullSafeGet(rs, names, owner),
    nullSafeSet: (st, value, index, settable) => settable[0] && type.nullSafeSet(st, value, index),
    disassemble: type.disassemble && ((value) => type.disassemble!(value)),
    assemble: type.assemble && ((cached, _session, owner) => type.assemble!(cached, owner)),
    replace:
      type.replace &&
      ((original, target, _session, owner) => type.replace!(original, target, owner)),
  };
}

function ofCompositeUserType(type: CompositeUserType, name: string): Behaviour {
  const [names, types] = [type.getPropertyNames(), type.getPropertyTypes()];
  if (!Array.isArray(names) || !Array.isArray(types)) {
    throw new MappingException(
      `getPropertyNames() and getPropertyTypes() of ${name} must return arrays.`,
    );
  }
  return {
    ...basicsOf(type),
    contract: "CompositeUserType",
    name,
    codes: types.flatMap((part) => adapt(part).sqlTypes()),
    composite: type,
    nullSafeGet: (rs, names, session, owner) => type.nullSafeGet(rs, names, session, owner),
    nullSafeSet: (st, value, index, _settable, session) =>
      type.nullSafeSet(st, value, index, session),
    disassemble: type.disassemble?.bind(type),
    assemble: type.assemble?.bind(type),
    replace: type.replace?.bind(type),
  };
}

interface Part {
  readonly name: string;
  readonly type: Type;
  /** Where its columns lie among the composite's. */
  readonly start: number;
  readonly end: number;
}

export function partsOfComposite(composite: CompositeUserType): Part[] {
  const names = composite.getPropertyNames();
  let end = 0;
  return composite.getPropertyTypes().map((part, i) => {
    const type = adapt(part);
    return {
      name: names[i] ?? `part${i + 1}`,
      type,
      start: end,
      end: (end += type.sqlTypes().length),
    };
  });
}
