import type { PreparedStatement } from "../../../jdbc/prepared-statement";
import type { ResultSet } from "../../../jdbc/result-set";
import type { JavaClass } from "../../../java/java-class";
import type { SessionImplementor, Type } from "../../../orm/types/type";
import { SerializableType } from "./binary";
import { StringType } from "./text";

type Reference = { entityName: string; id: unknown };

/** `object`: a reference to an entity of any class, as its entity name and its serialized id. */
export class ObjectType implements Type<object> {
  /** The instance that the registry holds. */
  static readonly INSTANCE = new ObjectType();

  getName(): string {
    return "object";
  }
  /** Its name, and the class under which it is found. */
  getRegistrationKeys(): (string | JavaClass)[] {
    return [this.getName(), "java.lang.Object"];
  }
  getReturnedClass(): JavaClass {
    return Object;
  }
  sqlTypes(): number[] {
    return [StringType.INSTANCE.sqlType(), SerializableType.INSTANCE.sqlType()];
  }
  isMutable(): boolean {
    return false;
  }
  isEqual(a: object | null, b: object | null): boolean {
    return a === b;
  }
  getHashCode(): number {
    return 0;
  }
  deepCopy(value: object | null): object | null {
    return value;
  }
  nullSafeGet(rs: ResultSet, names: string | string[], session: SessionImplementor): object | null {
    const entityName = StringType.INSTANCE.get(rs, names[0]);
    const id = SerializableType.INSTANCE.get(rs, names[1]);
    return entityName === null || id === null ? null : session.loadReference(entityName, id);
  }
  nullSafeSet(
    st: PreparedStatement,
    value: object | null,
    index: number,
    settable: boolean[],
    session: SessionImplementor,
  ): void {
    const reference = this.disassemble(value, session) as Reference | null;
    if (settable[0]) {
      StringType.INSTANCE.set(st, reference?.entityName ?? null, index++);
    }
    if (settable[1]) {
      SerializableType.INSTANCE.set(st, reference?.id ?? null, index);
    }
  }
  disassemble(value: object | null, session: SessionImplementor): unknown {
    return value === null ? null : session.referenceTo(value);
  }
  assemble(cached: unknown, session: SessionImplementor): object | null {
    const reference = cached as Reference | null;
    return reference && session.loadReference(reference.entityName, reference.id);
  }
  replace(
    original: object | null,
    _target: object | null,
    session: SessionImplementor,
  ): object | null {
    return this.assemble(this.disassemble(original, session), session);
  }
}
