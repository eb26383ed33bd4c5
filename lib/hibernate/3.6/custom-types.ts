import type { PreparedStatement } from "../../jdbc/prepared-statement";
import type { ResultSet } from "../../jdbc/result-set";
import type { JavaClass } from "../../java/java-class";
import type { SessionImplementor, Type } from "../../orm/types/type";

/**
 * A custom type that is a full member of the registry: it names its own keys, and is given the
 * session. Without `isEqual` and `deepCopy`, values are compared and copied field by field.
 */
export interface BasicType<T = unknown> {
  /** The names and classes under which the type is found. */
  getRegistrationKeys(): (string | JavaClass)[];
  /** One code from `Types` for each column. */
  sqlTypes(): number[];
  /** The class of the values that it reads. */
  getReturnedClass(): JavaClass;
  /** Builds a value from the columns in `names`. */
  nullSafeGet(
    rs: ResultSet,
    names: string[],
    session: SessionImplementor,
    owner?: object,
  ): T | null;
  /** Binds the columns whose `settable` flag is true, from `index` on. A formula's flag is false. */
  nullSafeSet(
    st: PreparedStatement,
    value: T | null,
    index: number,
    settable: boolean[],
    session: SessionImplementor,
  ): void;
  /** Its name in messages. The name of its class unless given. */
  getName?(): string;
  /** Whether a value can change in place. True unless given. */
  isMutable?(): boolean;
  /** Decides whether a property is dirty. Either side can be null. */
  isEqual?(a: T | null, b: T | null): boolean;
  /** Must be the same for values that `isEqual` calls equal. */
  getHashCode?(value: T): number;
  /** Makes the snapshot that a flush compares with. */
  deepCopy?(value: T | null): T | null;
  /** The form in which a cache would keep the value. `deepCopy` unless given. */
  disassemble?(value: T | null, session: SessionImplementor): unknown;
  /** Undoes `disassemble`. `deepCopy` unless given. */
  assemble?(cached: unknown, session: SessionImplementor, owner?: object): T | null;
  /** What `merge` puts in place of `target`. A `deepCopy` of `original` unless given. */
  replace?(
    original: T | null,
    target: T | null,
    session: SessionImplementor,
    owner?: object,
  ): T | null;
}

/** What `UserType` and `CompositeUserType` have in common. */
export interface UserTypeBasics<T> {
  /** The class of the values that it reads. */
  returnedClass(): JavaClass;
  /** Decides whether a property is dirty. Either side can be null. */
  equals(a: T | null, b: T | null): boolean;
  /** Makes the snapshot that a flush compares with. An immutable value can be returned as it is. */
  deepCopy(value: T | null): T | null;
  /** Whether a value can change in place. */
  isMutable(): boolean;
  /** Must be the same for values that `equals` calls equal. */
  hashCode?(value: T): number;
}

/** The simpler contract for a custom type. It sees JDBC, and nothing of the session. */
export interface UserType<T = unknown> extends UserTypeBasics<T> {
  /** One code from `Types` for each column. */
  sqlTypes(): number[];
  /** Builds a value from the columns in `names`. */
  nullSafeGet(rs: ResultSet, names: string[], owner?: object): T | null;
  /** Binds one parameter for each column, from `index` on, even for null. */
  nullSafeSet(st: PreparedStatement, value: T | null, index: number): void;
  /** The form in which a cache would keep the value. `deepCopy` unless given. */
  disassemble?(value: T | null): unknown;
  /** Undoes `disassemble`. `deepCopy` unless given. */
  assemble?(cached: unknown, owner?: object): T | null;
  /** What `merge` puts in place of `target`. A `deepCopy` of `original` unless given. */
  replace?(original: T | null, target: T | null, owner?: object): T | null;
}

/** A `UserType` that can be an entity's `version`. */
export interface UserVersionType<T = unknown> extends UserType<T> {
  /** The version of a new entity. */
  seed(session: SessionImplementor): T;
  /** The version that an UPDATE writes. */
  next(current: T, session: SessionImplementor): T;
}

/** A custom type that exposes its parts, so that HQL can use a path such as `p.price.amount`. */
export interface CompositeUserType<T = unknown> extends UserTypeBasics<T> {
  /** In the order of the columns. */
  getPropertyNames(): string[];
  /** In the order of the columns. */
  getPropertyTypes(): Type[];
  /** One part of a value. `index` counts from 0, in the order of the names. */
  getPropertyValue(value: T, index: number): unknown;
  /** Changes one part in place. An immutable type throws. */
  setPropertyValue(value: T, index: number, part: unknown): void;
  /** Builds a value from the columns in `names`. */
  nullSafeGet(
    rs: ResultSet,
    names: string[],
    session: SessionImplementor,
    owner?: object,
  ): T | null;
  /** Binds one parameter for each column, from `index` on, even for null. */
  nullSafeSet(
    st: PreparedStatement,
    value: T | null,
    index: number,
    session: SessionImplementor,
  ): void;
  /** The form in which a cache would keep the value. `deepCopy` unless given. */
  disassemble?(value: T | null, session: SessionImplementor): unknown;
  /** Undoes `disassemble`. `deepCopy` unless given. */
  assemble?(cached: unknown, session: SessionImplementor, owner?: object): T | null;
  /** What `merge` puts in place of `target`. A `deepCopy` of `original` unless given. */
  replace?(
    original: T | null,
    target: T | null,
    session: SessionImplementor,
    owner?: object,
  ): T | null;
}

declare module "../../orm/types/contract" {
  interface CustomTypes<T> {
    BasicType: BasicType<T>;
    UserType: UserType<T>;
    CompositeUserType: CompositeUserType<T>;
  }
}
