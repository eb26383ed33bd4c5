import { identical } from "../java/structure";
import { environment } from "../orm/environment";
import type { Session } from "../orm/session/session";
import { attempt } from "./attempt";
import { TripsMade } from "./events";
import { expectArray, inZone, type Experiment } from "./experiment";
import { hasHiddenChange } from "./hidden-change";
import type { Trip } from "./results";
import { SampleTable } from "./sample-table";

export function runRoundTrip<T>(experiment: Experiment, values: readonly (T | null)[]): Trip<T>[] {
  expectArray(values, "roundTrip");
  const table = new SampleTable(experiment);
  const { factory } = table;
  try {
    const saved = factory.inTransaction((session) =>
      Array.from(values, (value, i) => table.save(session, BigInt(i + 1), value ?? null)),
    );
    const stored = table.storedCells();
    const session = factory.openSession();
    const trips = saved.map(({ parameters, error }, i): Trip<T> => {
      const id = BigInt(i + 1);
      const value = values[i] ?? null;
      const wayIn = {
        value,
        cells: stored.get(id) ?? [],
        warnings: parameters.flatMap((parameter) => factory.dialect.warningFor(parameter) ?? []),
      };
      const wayBack = error
        ? { error }
        : attempt(() => judge(table, session, value, table.load(session, id) as T | null));
      return {
        ...wayIn,
        ...(wayBack.value ?? { loaded: null, verdict: "failed", error: wayBack.error }),
      };
    });
    const withCalls = trips.map((trip, i) => ({ ...trip, parameters: saved[i].parameters }));
    environment().events.emit(new TripsMade(table, withCalls));
    return trips;
  } finally {
    factory.close();
  }
}

function judge<T>(
  table: SampleTable,
  session: Session,
  value: T | null,
  loaded: T | null,
): Pick<Trip<T>, "loaded" | "verdict"> {
  if (identical(value, loaded) && !hasHiddenChange(table.type, session, value, loaded)) {
    return { loaded, verdict: "identical" };
  }
  const isEqual = inZone(table.readZone, () => table.type.isEqual(value, loaded));
  return { loaded, verdict: isEqual ? "equal" : "changed" };
}
