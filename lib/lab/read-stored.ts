import { IllegalArgumentException } from "../java/errors";
import { inspect } from "../java/inspect";
import { PreparedStatement } from "../jdbc/prepared-statement";
import { Types } from "../jdbc/types";
import { environment } from "../orm/environment";
import { attempt } from "./attempt";
import { StoredRowsRead } from "./events";
import { expectArray, type Experiment } from "./experiment";
import type { StoredRead } from "./results";
import { SampleTable } from "./sample-table";

export function runStoredRead<T>(
  experiment: Experiment,
  rows: readonly unknown[],
): StoredRead<T>[] {
  expectArray(rows, "readStored");
  const table = new SampleTable(experiment);
  try {
    const columns = [...table.columnList, "id"];
    const insert = `insert into ${table.name} (${columns.join(", ")}) values (${columns.map(() => "?").join(", ")})`;
    const session = table.factory.openSession();
    const reads = Array.from(rows, (stored, i): StoredRead<T> => {
      const id = BigInt(i + 1);
      const st = new PreparedStatement(table.factory.dialect.cells);
      [...cellsOf(stored, table), id].forEach((cell, index) =>
        st.setObject(index + 1, cell, cell instanceof Uint8Array ? undefined : Types.OTHER),
      );
      const { value, error } = attempt(() => {
        table.factory.connection.update(insert, st);
        return table.load(session, id) as T | null;
      });
      return error ? { stored, error } : { stored, loaded: value };
    });
    const cells = table.storedCells();
    const withCells = reads.map((read, i) => ({ ...read, cells: cells.get(BigInt(i + 1)) ?? [] }));
    environment().events.emit(new StoredRowsRead(table, withCells));
    return reads;
  } finally {
    table.factory.close();
  }
}

function cellsOf(stored: unknown, { columnList, type }: SampleTable): unknown[] {
  if (stored == null) {
    return columnList.map(() => null);
  }
  const cells = Array.isArray(stored) ? stored : [stored];
  if (cells.length === columnList.length) {
    return cells;
  }
  const message = `${type.getName()} reads ${columnList.length} column(s), but the row ${inspect(stored)} has ${cells.length}.`;
  throw new IllegalArgumentException(message);
}
