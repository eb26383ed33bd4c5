import { sqliteTypeOf } from "../orm/jdbc/dialect";
import { warningFor } from "../orm/jdbc/portability";
import type { Cell } from "../orm/jdbc/types";
import type { TypeReference } from "../orm/mapping/options";
import { identical } from "../orm/values/structure";
import { labEvents } from "./events";
import { attempt, expectArray, inZone, Rig, type ExperimentOptions } from "./rig";

/** `equal` is a value that came back different, which the type's own equality accepts. */
export type Verdict = "identical" | "equal" | "changed" | "failed";

/** One value's way into the database and back. */
export interface Trip<T = unknown> {
  readonly value: T | null;
  /** What SQLite holds, column by column. An INTEGER is a bigint. */
  readonly cells: readonly Cell[];
  /** Null when the trip failed. */
  readonly loaded: T | null;
  readonly verdict: Verdict;
  /** What a database that enforces the column's size would do. */
  readonly warnings: readonly string[];
  readonly error?: Error;
}

/**
 * Saves each value in a real table, clears the session and loads it again.
 * Whether two values are identical is never left to the type's own `equals`.
 * @example
 * const [trip] = roundTrip("big_decimal", [new BigDecimal("1.2345")], { scale: 4 });
 * console.log(trip.verdict); // identical
 */
export function roundTrip<T>(
  type: TypeReference<T>,
  values: readonly (T | null)[],
  options: ExperimentOptions = {},
): Trip<T>[] {
  expectArray(values, "roundTrip");
  const rig = new Rig(type, options);
  try {
    const saved = rig.factory.inTransaction((session) =>
      Array.from(values, (value, i) => rig.save(session, BigInt(i + 1), value ?? null)),
    );
    const stored = rig.storedCells();
    const session = rig.factory.openSession();
    const trips = saved.map(({ parameters, error }, i): Trip<T> => {
      const [id, value] = [BigInt(i + 1), values[i] ?? null];
      const way = {
        value,
        cells: stored.get(id) ?? [],
        warnings: parameters.flatMap((parameter) => warningFor(parameter) ?? []),
      };
      const outcome = error
        ? { error }
        : attempt(() => judge(rig, value, rig.load(session, id) as T | null));
      return {
        ...way,
        ...(outcome.value ?? { loaded: null, verdict: "failed", error: outcome.error }),
      };
    });
    labEvents.emit({
      kind: "trip",
      type: rig.type.getName(),
      columns: rig.mapping.written.map((column) => `${column.name} ${sqliteTypeOf(column)}`),
      trips: trips.map((trip, i) => ({ ...trip, parameters: saved[i].parameters })),
      writeZone: rig.writeZone,
      readZone: rig.readZone,
    });
    return trips;
  } finally {
    rig.factory.close();
  }
}

function judge<T>(
  rig: Rig,
  value: T | null,
  loaded: T | null,
): Pick<Trip<T>, "loaded" | "verdict"> {
  if (identical(value, loaded)) return { loaded, verdict: "identical" };
  return {
    loaded,
    verdict: inZone(rig.readZone, () => rig.type.isEqual(value, loaded)) ? "equal" : "changed",
  };
}
