import { describeCall, describeCell } from "../../jdbc/describe";
import { jdbcTypeName, type JdbcTypeName } from "../../jdbc/types";
import { inspect } from "../../java/inspect";
import { isKept, type Check } from "./subject";

export const roundTripRule: Check = {
  rule: "round trip",
  description: "Every sample, and null, comes back as it was saved.",
  fix: "Make nullSafeGet rebuild exactly what nullSafeSet was given.",
  *faults({ table, saved }) {
    for (const { id, value, loaded, saveError, loadError } of saved) {
      const error = saveError ?? loadError;
      const fix =
        value === null
          ? "Handle null in every method: bind NULL for it, and return null when the columns are NULL."
          : undefined;
      if (error) {
        yield {
          evidence: `${saveError ? "Saving" : "Loading"} ${inspect(value)} threw ${error.name}: ${error.message}`,
          fix,
        };
      } else if (!isKept(value, loaded)) {
        yield {
          evidence: `${inspect(value)} was stored as ${table.storedCells().get(id)!.map(describeCell).join(", ")} and came back as ${inspect(loaded)}.`,
          fix,
        };
      }
    }
  },
};

const WHOLE = ["Byte", "Short", "Int", "Long"];
const FITTING_SETTERS: [RegExp, string[]][] = [
  [/^(BIT|BOOLEAN)$/, ["Boolean"]],
  [/^TINYINT$/, WHOLE.slice(0, 1)],
  [/^SMALLINT$/, WHOLE.slice(0, 2)],
  [/^INTEGER$/, WHOLE.slice(0, 3)],
  [/^BIGINT$/, WHOLE],
  [/^(FLOAT|REAL|DOUBLE)$/, ["Float", "Double", ...WHOLE]],
  [/^(NUMERIC|DECIMAL|DURATION)$/, ["BigDecimal", ...WHOLE]],
  [/CHAR$|^CLOB$/, ["String", "Clob"]],
  [/BINARY$|^BLOB$/, ["Bytes", "Blob"]],
  [/^DATE$/, ["Date"]],
  [/^TIMESTAMP/, ["Timestamp"]],
  [/^TIME/, ["Time"]],
  [/^OTHER$/, ["String", "Bytes"]],
];

function settersFor(name: JdbcTypeName): string[] {
  return FITTING_SETTERS.find(([pattern]) => pattern.test(name))![1];
}

export const columnsRule: Check = {
  rule: "columns",
  description: "It binds and reads exactly the columns that it declares, with fitting JDBC types.",
  fix: "Make sqlTypes(), nullSafeSet and nullSafeGet agree on the columns: their number, order and JDBC types.",
  *faults({ table, type, session, saved, stored }) {
    for (const { parameters, saveError, loadError } of saved) {
      const error = saveError ?? loadError;
      if (error?.name === "SQLException") {
        yield { evidence: error.message };
      }
      for (const [i, parameter] of parameters.entries()) {
        const declared = jdbcTypeName(table.mapping.written[i].code)!;
        const { setter, argument } = parameter;
        const fits =
          setter === "setNull"
            ? settersFor(jdbcTypeName(argument as number)!) === settersFor(declared)
            : setter === "setObject" || settersFor(declared).includes(setter.slice("set".length));
        if (!fits) {
          yield {
            evidence: `Column ${i + 1} is declared ${declared}, but is bound with ${describeCall(parameter, i + 1)}.`,
          };
        }
      }
    }
    const samples = stored.filter(({ value }) => value !== null);
    if (samples.length === 0 || table.mapping.written.length < table.mapping.columns.length) {
      return;
    }
    const rs = table.factory.connection.query(
      `select ${table.columnList.join()} from ${table.name} where id in (${samples.map(({ id }) => id).join()})`,
    );
    const read = new Set<number>();
    rs.onRead = (position) => read.add(position);
    for (const row of rs.rows) {
      rs.row = row;
      type.nullSafeGet(rs, table.mapping.names, session);
    }
    // A column that is NULL in every sample may rightly be left alone.
    const unread = rs.columns.findIndex(
      (_, position) => !read.has(position) && rs.rows.some((row) => row[position] !== null),
    );
    if (unread >= 0) {
      yield {
        evidence: `nullSafeGet never read names[${unread}], although that column is declared and written.`,
      };
    }
  },
};
