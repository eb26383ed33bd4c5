import { BigDecimal } from "../../java/big-decimal";
import { dateText, parseMoment, timeText } from "../../java/jdbc-text";
import { TimeZone } from "../../java/time-zone";
import { timestampText } from "../../java/timestamp";
import type { Dialect } from "../../jdbc/dialect";
import { isDecimal, isNumeric, Types } from "../../jdbc/types";
import { SQLITE_CELLS } from "./cells";
import { columnType } from "./column-types";
import { quote } from "./quoting";
import { warningFor } from "./warnings";

const DATE_TEXTS = new Map<number, typeof dateText>([
  [Types.DATE, dateText],
  [Types.TIME, timeText],
  [Types.TIMESTAMP, timestampText],
  [Types.TIMESTAMP_UTC, timestampText],
]);

export const SQLITE_DIALECT = Object.freeze<Dialect>({
  quote,
  columnType,
  identityColumn: () => "integer primary key autoincrement",
  identityValue: "null",
  highestId: (column) => `max(cast(${column} as integer))`,
  placeholder: (position) => `?${position}`,
  never: "0",

  // Decimals and times with an offset are text, which does not sort as they do. See functions.ts.
  comparable(sql, code) {
    if (isDecimal(code)) {
      return `decimal_key(cast(${sql} as text))`;
    }
    return hasOffset(code) ? `instant_key(${sql})` : sql;
  },
  aggregate(name, sql, code) {
    if (isDecimal(code)) {
      return `decimal_${name}(cast(${sql} as text))`;
    }
    return hasOffset(code) ? undefined : `${name}(${sql})`;
  },
  // In quotes, or SQLite would read it as floating point.
  numberLiteral: (text, code) => (isDecimal(code) ? `'${text}'` : text),
  // Other databases convert a string to the column's type. SQLite would compare it as it is.
  stringLiteral(text, code) {
    if (isNumeric(code)) {
      return new BigDecimal(text).toString();
    }
    const utc = TimeZone.getTimeZone("UTC");
    return DATE_TEXTS.get(code)?.(parseMoment(text, utc), utc) ?? text;
  },
  // As text, 19.9 and 19.90 differ.
  isDistinctExact: (code) => !isDecimal(code),

  cells: SQLITE_CELLS,
  warningFor,
});

function hasOffset(code: number): boolean {
  return code === Types.TIMESTAMP_WITH_TIMEZONE || code === Types.TIME_WITH_TIMEZONE;
}
