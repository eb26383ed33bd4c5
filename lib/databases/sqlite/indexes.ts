import type { Key } from "../../jdbc/dialect";
import { isDecimal } from "../../jdbc/types";
import { quote } from "./quoting";

export function indexesFor(table: string, keys: readonly Key[]): string[] {
  const statements = keys.flatMap(({ columns, isUnique }) => {
    const names = columns.map(({ name }) => quote(name));
    const title = `${table}.${columns.map(({ name }) => name).join(", ")}`;
    const on = `on ${quote(table)}`;
    if (!isUnique && keys.some((key) => key.isUnique && key.columns[0].name === columns[0].name)) {
      return [];
    }
    if (!isUnique) {
      // Partial, so that a query over the whole table does not take it and come out in another order.
      return `create index ${quote(`${title} (lookup)`)} ${on} (${names}) where ${names[0]} is not null`;
    }
    const parts = columns.map(({ code }, i) =>
      isDecimal(code) ? decimalParts(names[i]) : names[i],
    );
    return columns.some(({ code }) => isDecimal(code))
      ? `create unique index ${quote(title)} ${on} (${parts})`
      : [];
  });
  return [...new Set(statements)];
}

/** A decimal's size and its significant digits, which 1.5 and 1.50 share. It needs none of our functions, so a downloaded file opens anywhere. */
function decimalParts(column: string): string {
  const mantissa = `substr(${column}, 1, instr(${column} || 'E', 'E') - 1)`;
  return `cast(${column} as real), trim(replace(${mantissa}, '.', ''), '-0')`;
}
