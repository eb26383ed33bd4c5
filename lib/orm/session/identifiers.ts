import type { Fields } from "../../java/structure";
import { UUID } from "../../java/uuid";
import { IdentifierGenerationException } from "../errors";
import type { Entity } from "../mapping/model";
import { StandardType } from "../types/standard-type";
import type { UnitOfWork } from "./unit-of-work";

/** Undefined for an identity column, whose value comes from the insert. */
export function generateId(work: UnitOfWork, entity: Entity, object: Fields): unknown {
  switch (entity.generator) {
    case "identity":
      return undefined;
    case "uuid2":
      return entity.id.value.type.getReturnedClass() === UUID
        ? UUID.randomUUID()
        : String(UUID.randomUUID());
    case "increment": {
      const { highestIds } = work.factory;
      const highest =
        highestIds.get(entity) ??
        BigInt(
          (work.query(work.factory.statements.of(entity).highestId).rows[0][0] as number | null) ??
            0,
        );
      highestIds.set(entity, highest + 1n);
      return asId(entity, highest + 1n);
    }
    case "assigned":
      if (object[entity.id.name] != null) {
        return checkedId(entity, object[entity.id.name]);
      }
      throw new IdentifierGenerationException(
        `${entity.id.path} is assigned, so it must be set before save().`,
      );
  }
}

/** Refuses a value of another class, so that 1 never finds the entity that has 1n. */
export function checkedId({ id }: Entity, value: unknown): unknown {
  // A built-in type checks whatever it copies, and a custom one is checked when it is next called.
  if (id.value.type instanceof StandardType) {
    id.value.type.deepCopy(value);
  }
  return value;
}

export function lastInsertedId(work: UnitOfWork, entity: Entity): unknown {
  const [column] = entity.id.value.names;
  return asId(entity, work.factory.connection.driver.lastIdentity(entity.table, column));
}

function asId(entity: Entity, number: bigint): unknown {
  return entity.id.value.type.getReturnedClass() === Number ? Number(number) : number;
}
