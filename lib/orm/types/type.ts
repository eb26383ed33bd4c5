import type { PreparedStatement } from "../jdbc/prepared-statement";
import type { ResultSet } from "../jdbc/result-set";
import type { JavaClass } from "../values/java-class";

/** Looks types up in a registry, so that overrides are honoured. */
export interface TypeResolver {
  /** The type registered under a key or a class. Throws when there is none. */
  basic<T = unknown>(key: string | JavaClass): Type<T>;
}

/** The session, as a type sees it. */
export interface SessionImplementor {
  getFactory(): { getTypeResolver(): TypeResolver };
  /** @internal The entity name and identifier of a saved entity. */
  referenceTo(entity: object): { entityName: string; id: unknown };
  /** @internal */
  loadReference(entityName: string, id: unknown): object;
}

/** Moves values between a class and its columns, compares them and copies them. */
export interface Type<T = unknown> {
  getName(): string;
  getReturnedClass(): JavaClass;
  /** One code from `Types` for each column. */
  sqlTypes(): number[];
  isMutable(): boolean;
  isEqual(a: T | null, b: T | null): boolean;
  getHashCode(value: T): number;
  deepCopy(value: T | null): T | null;
  nullSafeGet(
    rs: ResultSet,
    names: string | string[],
    session: SessionImplementor,
    owner?: object,
  ): T | null;
  nullSafeSet(
    st: PreparedStatement,
    value: T | null,
    index: number,
    settable: boolean[],
    session: SessionImplementor,
  ): void;
  disassemble(value: T | null, session: SessionImplementor): unknown;
  assemble(cached: unknown, session: SessionImplementor, owner?: object): T | null;
  replace(
    original: T | null,
    target: T | null,
    session: SessionImplementor,
    owner?: object,
  ): T | null;
}
