import { MappingException, ObjectDeletedException, SessionException } from "../errors";
import { Query } from "./queries/query";
import { SQLQuery } from "./queries/sql-query";
import type { Entity } from "../mapping/model";
import type { EntityClass } from "../mapping/options";
import type { SessionImplementor } from "../types/type";
import type { Fields } from "../../java/structure";
import { foreignKeyTo, identityKey } from "./binding";
import { isDeleted, labelOf } from "./context";
import { flush } from "./flush";
import { evict, remove, save, saveOrUpdate, update } from "./lifecycle";
import { findEntity, requireEntity } from "./loading";
import { merge } from "./merge";
import type { SessionFactory } from "./session-factory";
import { Transaction } from "./transaction";
import { UnitOfWork } from "./unit-of-work";

/** One unit of work: it holds each entity once, watches it, and writes what changed at the flush. */
export class Session implements SessionImplementor {
  readonly #unit: UnitOfWork;
  readonly #transaction: Transaction;
  #isOpen = true;

  /** @internal */
  constructor(factory: SessionFactory) {
    this.#unit = new UnitOfWork(factory, this);
    this.#transaction = new Transaction(this.#unit);
  }

  /** Makes a new object persistent, and returns its identifier. */
  save(object: object): unknown {
    return this.#act(object, "saved", (work, entity, fields) => {
      this.#flushPendingDeletion(entity, fields);
      return (work.context.entryOf(object) ?? save(work, entity, fields)).id;
    });
  }

  /** Takes back an object from another session. It is written at the flush, changed or not. */
  update(object: object): void {
    this.#act(object, "updated", (work, entity, fields) => {
      const entry = work.context.entryOf(object);
      if (!entry) {
        update(work, entity, fields);
      } else if (isDeleted(entry)) {
        throw new ObjectDeletedException(`${labelOf(entry)} is deleted, so it cannot be updated.`);
      }
    });
  }

  /** `save` for a new object, and `update` for one that has a row. */
  saveOrUpdate(object: object): void {
    this.#act(object, "saved", (work, entity, fields) => {
      this.#flushPendingDeletion(entity, fields);
      saveOrUpdate(work, entity, fields);
    });
  }

  /** Copies the object's state onto the session's instance, through each type's `replace`, and returns that. */
  merge<T extends object>(object: T): T {
    return this.#act(object, "merged", merge) as T;
  }

  /** Deletes an entity at the next flush. A value cannot be deleted. */
  delete(object: object): void {
    this.#act(object, "deleted", remove);
  }

  /** The entity with that identifier, or null. Asking twice gives the same object. */
  get<T extends object>(javaClass: EntityClass<T>, id: unknown): T | null {
    const work = this.#work;
    const entity = work.factory.entityOfClass(javaClass);
    // Copying checks the class of the id, so that 1 never finds the entity that has 1n.
    const object = findEntity(work, entity, entity.id, entity.id.value.type.deepCopy(id));
    return object && this.contains(object) ? (object as T) : null;
  }

  /** Whether the session holds this very object, and has not deleted it. */
  contains(object: object): boolean {
    const entry = this.#work.context.entryOf(object);
    return entry !== undefined && !isDeleted(entry);
  }

  /** Stops watching an object. Changes that are not flushed are not written. */
  evict(object: object): void {
    evict(this.#work, object as Fields);
  }

  /** Evicts everything, and drops the writes that wait for a flush. */
  clear(): void {
    this.#work.clear();
  }

  /** Writes inserts, updates, collection changes and deletes, in that order. */
  flush(): void {
    const work = this.#work;
    work.autoCommitted(() => flush(work));
  }

  /** Parses HQL. In a transaction, running it first flushes changes to the tables that it reads. */
  createQuery<T = unknown>(hql: string): Query<T> {
    return new Query(() => this.#work, hql);
  }

  /** Plain SQL. As in Hibernate 3.6, nothing is flushed before it runs. */
  createSQLQuery<T = unknown>(sql: string): SQLQuery<T> {
    return new SQLQuery(() => this.#work, sql);
  }

  /** Starts a transaction, unless one is active. Writes then last only if it commits. */
  beginTransaction(): Transaction {
    this.#work.beginTransaction();
    return this.#transaction;
  }

  /** The session's transaction, active or not. */
  getTransaction(): Transaction {
    return this.#transaction;
  }

  /** The factory that opened this session. */
  getFactory(): SessionFactory {
    return this.#unit.factory;
  }

  /** False after `close`. */
  isOpen(): boolean {
    return this.#isOpen;
  }

  /** Rolls back a transaction that is still open. It does not flush. */
  close(): void {
    this.#transaction.rollback();
    this.#unit.clear();
    this.#isOpen = false;
  }

  /** @internal */
  referenceTo(object: object): { entityName: string; id: unknown } {
    const target = this.#unit.factory.entityOf(object, "referred to");
    return {
      entityName: target.name,
      id: foreignKeyTo(this.#work, { target, targetKey: target.id }, object),
    };
  }

  /** @internal */
  loadReference(entityName: string, id: unknown): object {
    const entity = this.#unit.factory.entityNamed(entityName);
    if (!entity) {
      throw new MappingException(
        `The column refers to "${entityName}", which is not a mapped entity.`,
      );
    }
    return requireEntity(this.#work, entity, entity.id, id);
  }

  get #work(): UnitOfWork {
    if (this.#isOpen) {
      return this.#unit;
    }
    throw new SessionException("The session is closed.");
  }

  #act<T>(
    object: object,
    verb: string,
    action: (work: UnitOfWork, entity: Entity, fields: Fields) => T,
  ): T {
    const work = this.#work;
    const entity = work.factory.entityOf(object, verb);
    return work.autoCommitted(() => action(work, entity, object as Fields));
  }

  // Inserts run before deletes, so a row must be gone before its identifier is used again.
  #flushPendingDeletion(entity: Entity, object: Fields): void {
    const work = this.#unit;
    if (work.deletions.length === 0 || object[entity.id.name] == null) {
      return;
    }
    const holder = work.context.find(
      entity,
      identityKey(work, entity.id.value, object[entity.id.name]),
    );
    if (holder && isDeleted(holder)) {
      flush(work);
    }
  }
}
