import { HibernateException } from "../errors";
import type { Change, Reason } from "../events";
import type { Collection } from "../mapping/model";
import { inspect } from "../../java/inspect";
import { collectionOf, markStored, rowsOf, track } from "./collection-rows";
import { deleteAllRows, differenceOf, insertRows, writeDifference } from "./collection-writes";
import { isDeleted, labelOf, type CollectionEntry, type EntityEntry } from "./context";
import { cascadeSaveFrom } from "./lifecycle";
import { findChanges, refuseNulls, snapshotOf, stateOf } from "./snapshots";
import type { UnitOfWork } from "./unit-of-work";
import { executeDeletions, executeInsertions, executeUpdate } from "./writing";

interface Action {
  readonly table: string;
  run(): void;
}

interface Plan {
  readonly updates: Action[];
  readonly collectionRemovals: Action[];
  readonly collectionUpdates: Action[];
  readonly collectionCreations: Action[];
}

type Reached = Map<CollectionEntry, { owner: EntityEntry; role: Collection }>;

/** Writes in Hibernate's order. With `tables`, it writes only if one of them is affected. */
export function flush(work: UnitOfWork, tables?: ReadonlySet<string>): void {
  if (work.context.entries.length === 0) {
    return;
  }
  const plan = planFlush(work);
  const actions = [
    ...plan.updates,
    ...plan.collectionRemovals,
    ...plan.collectionUpdates,
    ...plan.collectionCreations,
  ];
  if (tables) {
    const affects = ({ table }: { table: string }): boolean => tables.has(table);
    const isNeeded =
      actions.some(affects) ||
      work.insertions.some(({ entry }) => affects(entry.entity)) ||
      work.deletions.some(({ entity }) => affects(entity));
    if (!isNeeded) {
      return;
    }
  }
  executeInsertions(work);
  work.removals = [];
  for (const action of actions) {
    action.run();
  }
  executeDeletions(work);
}

function planFlush(work: UnitOfWork): Plan {
  const associated = work.context.entries.filter(
    ({ entity }) => entity.references.length + entity.collections.length > 0,
  );
  for (const entry of associated) {
    if (!isDeleted(entry)) {
      cascadeSaveFrom(work, entry);
    }
  }
  const plan: Plan = {
    updates: [],
    collectionRemovals: work.removals.map((stored) => ({
      table: stored.role.table,
      run: () =>
        deleteAllRows(work, stored, "came back from outside the session as another collection."),
    })),
    collectionUpdates: [],
    collectionCreations: [],
  };
  const reached: Reached = new Map();
  for (const entry of work.context.entries) {
    planUpdate(work, entry, plan);
    if (!isDeleted(entry)) {
      reachCollections(work, entry, reached);
    }
  }
  for (const entry of work.context.collections.values()) {
    planCollection(work, entry, reached, plan);
  }
  return plan;
}

function planUpdate(work: UnitOfWork, entry: EntityEntry, plan: Plan): void {
  const { entity, object, snapshot, finalState } = entry;
  if (!finalState && !entity.id.value.type.isEqual(entry.id, object[entity.id.name] ?? null)) {
    throw new HibernateException(
      `The identifier of ${labelOf(entry)} was changed to ${inspect(object[entity.id.name])}. An identifier must stay as it is.`,
    );
  }
  const changes: Change[] = [];
  for (let i = 0; snapshot && i < snapshot.length; i++) {
    const { name, path, value } = entity.properties[i];
    // A deleted entity is updated only to let go of what is deleted before it.
    if (finalState && value.kind === "basic") {
      continue;
    }
    findChanges(work, value, path, snapshot[i], finalState ? finalState[i] : object[name], changes);
  }
  if (snapshot ? changes.length === 0 : finalState) {
    return;
  }
  const state = finalState ?? stateOf(entity, object);
  refuseNulls(entity.properties, state);
  const reason: Reason = snapshot
    ? { kind: "changes", changes }
    : {
        kind: "text",
        text: `${labelOf(entry)} came from outside the session, so there is no snapshot to compare it with.`,
      };
  plan.updates.push({
    table: entity.table,
    run() {
      executeUpdate(work, entry, state, reason);
      entry.snapshot = snapshotOf(entity, state);
    },
  });
}

function reachCollections(work: UnitOfWork, owner: EntityEntry, reached: Reached): void {
  for (const role of owner.entity.collections) {
    const collection = collectionOf(role, owner.object);
    if (!collection) {
      continue;
    }
    const entry = track(work, owner, role, collection);
    if (reached.has(entry)) {
      throw new HibernateException(
        `${role.path} of ${labelOf(owner)} is shared with ${labelOf(reached.get(entry)!.owner)}. A collection belongs to one owner: give each a copy.`,
      );
    }
    reached.set(entry, { owner, role });
  }
}

function planCollection(
  work: UnitOfWork,
  entry: CollectionEntry,
  reached: Reached,
  plan: Plan,
): void {
  const { stored } = entry;
  const now = reached.get(entry);
  if (stored?.rows && now?.role === stored.role && now.owner === entry.owner) {
    const rows = rowsOf(work, now.role, entry.object);
    const difference = differenceOf(work, now.role, stored.rows, rows);
    if (!difference) {
      return;
    }
    plan.collectionUpdates.push({
      table: now.role.table,
      run() {
        writeDifference(work, stored, entry.object, rows, difference);
        markStored(work, entry, now.role, rows);
      },
    });
    return;
  }
  if (stored) {
    if (stored.role.cascade.has("delete-orphan") && !isDeleted(entry.owner)) {
      throw new HibernateException(
        `${stored.role.path} deletes orphans, so it must not be replaced or moved. Change the collection in place.`,
      );
    }
    plan.collectionRemovals.push({
      table: stored.role.table,
      run() {
        deleteAllRows(
          work,
          stored,
          isDeleted(entry.owner)
            ? "goes with its owner."
            : "no longer holds the collection that was loaded.",
        );
        work.context.collections.delete(entry.object);
        work.factory.storedCollections.delete(entry.object);
      },
    });
  }
  if (!now) {
    return;
  }
  const rows = rowsOf(work, now.role, entry.object);
  plan.collectionCreations.push({
    table: now.role.table,
    run() {
      insertRows(work, now.role, now.owner.id, rows.values());
      entry.owner = now.owner;
      markStored(work, work.context.addCollection(entry), now.role, rows);
    },
  });
}
