import { AssertionFailure } from "../../java/errors";
import type { PreparedStatement } from "../../jdbc/prepared-statement";
import { StaleStateException } from "../errors";
import type { Reason } from "../events";
import type { Entity } from "../mapping/model";
import { bind, statementWith } from "./binding";
import { labelOf, type EntityEntry } from "./context";
import type { UnitOfWork } from "./unit-of-work";

export function statementWithState(
  work: UnitOfWork,
  { properties }: Entity,
  state: readonly unknown[],
): PreparedStatement {
  const st = work.newStatement();
  for (let i = 0; i < properties.length; i++) {
    bind(work, st, properties[i].value, state[i], true);
  }
  return st;
}

export function executeInsertions(work: UnitOfWork): void {
  const { insertions } = work;
  work.insertions = [];
  for (const { entry, state } of insertions) {
    const st = statementWithState(work, entry.entity, state);
    bind(work, st, entry.entity.id.value, entry.id, true);
    expectInSession(entry);
    work.write(work.factory.statements.of(entry.entity).insert, st);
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
  const st = statementWithState(work, entry.entity, state);
  bind(work, st, entry.entity.id.value, entry.id);
  expectOneRow(work.write(sql, st, reason), entry);
}

export function executeDeletions(work: UnitOfWork): void {
  const { deletions } = work;
  work.deletions = [];
  for (const entry of deletions) {
    expectInSession(entry);
    expectOneRow(
      work.write(
        work.factory.statements.of(entry.entity).delete,
        statementWith(work, entry.entity.id.value, entry.id),
      ),
      entry,
    );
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

function expectOneRow(changed: number, entry: EntityEntry): void {
  if (changed !== 1) {
    throw new StaleStateException(`${labelOf(entry)} has no row in the database.`);
  }
}
