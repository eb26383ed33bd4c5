import { javaError } from "../orm/errors";
import { PreparedStatement } from "../orm/jdbc/prepared-statement";
import type { TypeReference } from "../orm/mapping/options";
import { inspect } from "../orm/values/inspect";
import { labEvents } from "./events";
import { attempt, expectArray, Rig, type ExperimentOptions } from "./rig";

/** What a type made of one stored row: `loaded`, or else `error`. */
export interface StoredRead<T = unknown> {
  readonly stored: unknown;
  readonly loaded?: T | null;
  readonly error?: Error;
}

/**
 * Puts data in a column behind the type's back, and loads it through the type.
 * For a type with several columns, each row is an array of cells.
 * @example
 * readStored("yes_no", ["y", "Yes", "T", null]); // true, true, false, null
 */
export function readStored<T = unknown>(
  type: TypeReference<T>,
  rows: readonly unknown[],
  options: ExperimentOptions = {},
): StoredRead<T>[] {
  expectArray(rows, "readStored");
  const rig = new Rig(type, options);
  try {
    const columns = [...rig.columnList, "id"];
    const insert = `insert into ${rig.table} (${columns.join(", ")}) values (${columns.map(() => "?").join(", ")})`;
    const session = rig.factory.openSession();
    const reads = Array.from(rows, (stored, i): StoredRead<T> => {
      const id = BigInt(i + 1);
      const st = new PreparedStatement();
      [...cellsOf(stored, rig), id].forEach((cell, index) => st.setObject(index + 1, cell));
      rig.factory.connection.update(insert, st);
      const { value, error } = attempt(() => rig.load(session, id) as T | null);
      return error ? { stored, error } : { stored, loaded: value };
    });
    const cells = rig.storedCells();
    const withCells = reads.map((read, i) => ({ ...read, cells: cells.get(BigInt(i + 1))! }));
    labEvents.emit({
      kind: "read",
      type: rig.type.getName(),
      reads: withCells,
      readZone: rig.readZone,
    });
    return reads;
  } finally {
    rig.factory.close();
  }
}

function cellsOf(stored: unknown, { columnList, type }: Rig): unknown[] {
  if (stored == null) return columnList.map(() => null);
  const cells = Array.isArray(stored) ? stored : [stored];
  if (cells.length === columnList.length) return cells;
  const message = `${type.getName()} reads ${columnList.length} column(s), but the row ${inspect(stored)} has ${cells.length}.`;
  throw javaError("IllegalArgumentException", message);
}
