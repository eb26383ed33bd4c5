import { decimalKey } from "../../java/decimal-key";
import { ClassCastException } from "../../java/errors";
import { inspect } from "../../java/inspect";
import { isObject, type Fields } from "../../java/structure";
import { cellKey } from "../../jdbc/describe";
import type { PreparedStatement } from "../../jdbc/prepared-statement";
import { isDecimal } from "../../jdbc/types";
import { TransientObjectException } from "../errors";
import type { BasicValue, Entity, ReferenceValue, Value } from "../mapping/model";
import type { UnitOfWork } from "./unit-of-work";

/** Binds a value after the parameters that `st` has. With `forWriting`, they get their columns. */
export function bind(
  work: UnitOfWork,
  st: PreparedStatement,
  mapping: Value,
  value: unknown,
  forWriting = false,
): void {
  if (mapping.kind === "component") {
    const holder = expectHolder(mapping.javaClass, value);
    for (const part of mapping.properties) {
      bind(work, st, part.value, holder?.[part.name], forWriting);
    }
  } else if (mapping.kind === "reference") {
    bind(work, st, mapping.key, foreignKeyTo(work, mapping, value), forWriting);
  } else {
    const before = st.parameters.length;
    mapping.type.nullSafeSet(st, value ?? null, before + 1, mapping.settable, work.session);
    if (forWriting) {
      mapping.written.forEach((column, i) => {
        const parameter = st.parameters[before + i];
        if (parameter) {
          parameter.column = column;
        }
      });
    }
  }
}

export function statementWith(work: UnitOfWork, mapping: Value, value: unknown): PreparedStatement {
  const st = work.newStatement();
  bind(work, st, mapping, value);
  return st;
}

export function expectHolder(javaClass: Entity["javaClass"], value: unknown): Fields | null {
  if (value == null || isObject(value)) {
    return (value ?? null) as Fields | null;
  }
  throw new ClassCastException(
    `Expected an instance of ${javaClass.name}, but got ${inspect(value)}.`,
  );
}

/** Text that is the same for two values when they would be stored as the same cells. */
export function fingerprint(work: UnitOfWork, mapping: Value, value: unknown): string {
  return statementWith(work, mapping, value)
    .parameters.map(({ cell }) => cellKey(cell))
    .join();
}

export function identityKey(work: UnitOfWork, id: BasicValue, value: unknown): unknown {
  // A Map finds a number much faster than a bigint.
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) {
    return Number(value);
  }
  if (!isObject(value)) {
    return value;
  }
  const [{ cell }] = statementWith(work, id, value).parameters;
  return isDecimal(id.columns[0].code) ? decimalKey(String(cell)) : cellKey(cell);
}

export function expectEntity(target: Entity, value: unknown): Fields {
  if (value instanceof target.javaClass) {
    return value as Fields;
  }
  throw new ClassCastException(`Expected a ${target.name} entity, but got ${inspect(value)}.`);
}

export function foreignKeyTo(
  work: UnitOfWork,
  { target, targetKey }: Pick<ReferenceValue, "target" | "targetKey">,
  value: unknown,
): unknown {
  if (value == null) {
    return null;
  }
  const object = expectEntity(target, value);
  const entry = work.context.entryOf(object);
  if (!entry && isTransient(work, target, object)) {
    throw new TransientObjectException(
      `There is a reference to an unsaved ${target.name}. Save it before the flush, or cascade save-update to it.`,
    );
  }
  return entry && targetKey === target.id ? entry.id : object[targetKey.name];
}

/** Whether an object outside the session was never saved. An assigned id takes a query to tell. */
export function isTransient(work: UnitOfWork, entity: Entity, object: Fields): boolean {
  const id = object[entity.id.name];
  if (id == null) {
    return true;
  }
  if (entity.generator !== "assigned") {
    return id === work.factory.unsavedId(entity);
  }
  return (
    work.query(work.factory.statements.of(entity).exists, statementWith(work, entity.id.value, id))
      .rows.length === 0
  );
}
