import { AssertionFailure } from "../../java/errors";
import type { PreparedStatement } from "../../jdbc/prepared-statement";
import { StaleStateException } from "../errors";
import type { Reason } from "../events";
import type { Entity, Write } from "../mapping/model";
import { bind } from "./binding";
import { labelOf, type EntityEntry } from "./context";
import type { UnitOfWork } from "./unit-of-work";
import { staleObject } from "./versions";

export function statementWithState(
  work: UnitOfWork,
  { properties }: Entity,
  state: readonly unknown[],
  write: Write,
): PreparedStatement {
  const st = work.newStatement();
  for (let i = 0; i < properties.length; i++) {
    if (properties[i].writes[write]) {
      bind(work, st, properties[i].value, state[i], write);
    }
  }
  return st;
}

export function executeInsertions(work: UnitOfWork): void {
  const { insertions } = work;
  work.insertions = [];
  for (const { entry, state } of insertions) {
    const st = statementWithState(work, entry.entity, state, "insert");
    bind(work, st, entry.entity.id.value, entry.id, "insert");
    expectInSession(entry);
    work.write(work.factory.statements.of(entry.entity).insert, st);
    entry.isNew = false;
  }
}

export function executeUpdate(
  work: UnitOfWork,
  entry: EntityEntry,
  state: readonly unknown[],
  reason: Reason,
): void {
  const sql = work.factory.statements.of(entry.entity).update;
  if (!sql) {
    return;
  }
  writeRow(work, entry, sql, statementWithState(work, entry.entity, state, "update"), reason);
}

export function executeDeletions(work: UnitOfWork): void {
  const { deletions } = work;
  work.deletions = [];
  for (const entry of deletions) {
    expectInSession(entry);
    writeRow(work, entry, work.factory.statements.of(entry.entity).delete, work.newStatement());
    work.context.remove(entry);
  }
}

function expectInSession(entry: EntityEntry): void {
  if (entry.status !== "gone") {
    return;
  }
  throw new AssertionFailure(
    `${labelOf(entry)} was evicted while it waited to be written. Flush before you evict.`,
  );
}

/** Sends an UPDATE or a DELETE, which must find the entity's row at the version that it is believed to have. */
function writeRow(
  work: UnitOfWork,
  entry: EntityEntry,
  sql: string,
  st: PreparedStatement,
  reason?: Reason,
): void {
  const { id, version } = entry.entity;
  bind(work, st, id.value, entry.id);
  if (version) {
    bind(work, st, version.value, entry.version);
  }
  if (work.write(sql, st, reason) === 1) {
    return;
  }
  throw version
    ? staleObject(entry, entry.version)
    : new StaleStateException(`${labelOf(entry)} has no row in the database.`);
}
