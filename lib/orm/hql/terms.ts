import { isDecimal } from "../jdbc/dialect";
import { Types } from "../jdbc/types";
import { basicValue, type BasicValue, type Value } from "../mapping/model";
import { BigDecimalType, BigIntegerType, DoubleType, LongType } from "../types/standard";
import type { Type } from "../types/type";
import { errorAt } from "./parse";
import { asValue, columnSql, type EntityNode, type FromClause, type ValueNode } from "./resolve";
import type { Aggregate, Path } from "./syntax";

/** SQL expressions, one for each column of `value`. */
export interface Term {
  readonly sql: readonly string[];
  readonly value: Value;
}

const WHOLE: number[] = [Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT];
const FLOATING: number[] = [Types.FLOAT, Types.REAL, Types.DOUBLE];

export function isNumeric(code: number): boolean {
  return isDecimal(code) || WHOLE.includes(code) || FLOATING.includes(code);
}

export function unmapped(type: Type): BasicValue {
  return basicValue(
    type,
    type.sqlTypes().map((code, i) => ({ name: `value${i}`, code })),
  );
}

/** SQL that compares and sorts as the value does, which the text of a decimal does not. */
export function comparable(sql: string, code: number): string {
  if (isDecimal(code)) return `decimal_key(cast(${sql} as text))`;
  return code === Types.TIMESTAMP_WITH_TIMEZONE || code === Types.TIME_WITH_TIMEZONE
    ? `instant_key(${sql})`
    : sql;
}

export function sortKeys({ sql, value }: Term): string[] {
  return sql.map((column, i) => comparable(column, value.columns[i].code));
}

export function termOfNode(node: EntityNode | ValueNode): Term {
  const { value, table } = asValue(node);
  return { value, sql: value.columns.map((column) => columnSql(table, column)) };
}

export function termOf(from: FromClause, hql: string, operand: Path | Aggregate): Term {
  if (operand.kind === "path") return termOfNode(from.resolve(operand));
  const { name, argument, distinct, at } = operand;
  const count = (what: string): Term => ({
    sql: [`count(${what})`],
    value: unmapped(LongType.INSTANCE),
  });
  if (!argument && name === "count" && !distinct) return count("*");
  const term = argument && termOfNode(from.resolve(argument));
  if (term?.sql.length !== 1)
    throw errorAt(hql, at, `${name}() takes a value of one column. Name one of its parts.`);
  const [sql] = term.sql;
  const { code } = term.value.columns[0];
  if (name === "count") return count(distinct ? `distinct ${sortKeys(term)}` : sql);
  if (distinct)
    throw errorAt(hql, at, `"distinct" in ${name}() is not part of the HQL that Typecase runs.`);
  if (term.value.kind !== "basic")
    throw errorAt(hql, at, `${name}() takes a basic value, not an entity or a component.`);
  if (!isDecimal(code) && comparable(sql, code) !== sql) {
    throw errorAt(
      hql,
      at,
      `${name}() of a time with an offset is not part of the HQL that Typecase runs. Use order by.`,
    );
  }
  const call = [isDecimal(code) ? `decimal_${name}(cast(${sql} as text))` : `${name}(${sql})`];
  if (name !== "sum") return { sql: call, value: term.value };
  if (!isNumeric(code))
    throw errorAt(hql, at, `sum() takes a number, not a ${term.value.type.getName()}.`);
  if (!isDecimal(code))
    return {
      sql: call,
      value: unmapped(WHOLE.includes(code) ? LongType.INSTANCE : DoubleType.INSTANCE),
    };
  return {
    sql: call,
    value: unmapped(
      term.value.type.getReturnedClass() === BigInt
        ? BigIntegerType.INSTANCE
        : BigDecimalType.INSTANCE,
    ),
  };
}
