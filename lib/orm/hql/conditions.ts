import { messageOf } from "../../java/errors";
import { isDecimal, isNumeric } from "../../jdbc/types";
import type { Value } from "../mapping/model";
import { builtIn } from "../mapping/type-system";
import { errorAt } from "./parse";
import type { FromClause } from "./resolve";
import type { Condition, Given, Operand, Test } from "./syntax";
import { termOf, type Term } from "./terms";

/** Gives a query's literals and parameters their placeholders. */
export interface Binder {
  /** One placeholder for each column of the mapping. */
  bind(mapping: Value, value: unknown): string[];
  /** The placeholders of each value of a parameter. Without a mapping, the value's class decides. */
  bindParameter(
    name: string,
    at: number,
    mapping: Value | undefined,
    allowsList: boolean,
  ): string[][];
}

const isGiven = (operand: Operand): operand is Given =>
  operand.kind !== "path" && operand.kind !== "aggregate";
const joined = (parts: string[], word: string): string =>
  parts.length === 1 ? parts[0] : `(${parts.join(` ${word} `)})`;

export function translateCondition(root: Condition, from: FromClause, binder: Binder): string {
  const { hql } = from;
  const { dialect, types } = from.model;
  const asText = builtIn(types, "string");
  function condition(node: Condition): string {
    if (node.kind === "not") {
      return `not (${condition(node.operand)})`;
    }
    if (node.kind === "and" || node.kind === "or") {
      return joined(node.operands.map(condition), node.kind);
    }
    return test(node);
  }

  function test(node: Test): string {
    const not = "negated" in node && node.negated ? "not " : "";
    switch (node.kind) {
      case "isNull": {
        const [columns] = sides([node.subject], { exact: false });
        return joined(
          columns.map((sql) => `${sql} is ${not}null`),
          node.negated ? "or" : "and",
        );
      }
      case "compare": {
        const [left, right] = sides([node.subject, node.other], {
          single: !["=", "<>"].includes(node.operator),
        });
        return joined(
          left.map((sql, i) => `${sql} ${node.operator} ${right[i]}`),
          node.operator === "<>" ? "or" : "and",
        );
      }
      case "between": {
        const [subject, low, high] = sides([node.subject, node.low, node.high], { single: true });
        return `${subject} ${not}between ${low} and ${high}`;
      }
      case "in": {
        const [subject, ...choices] = sides([node.subject, ...node.choices], { lists: true });
        if (subject.length === 1) {
          return `${subject} ${not}in (${choices.join(", ")})`;
        }
        const matches = choices.map((choice) =>
          joined(
            subject.map((sql, i) => `${sql} = ${choice[i]}`),
            "and",
          ),
        );
        return `${not}(${matches.join(" or ") || dialect.never})`;
      }
      case "like": {
        const text = (operand: Operand): string[] =>
          sides([operand], { single: true, exact: false, mapping: asText })[0];
        return `${text(node.subject)} ${not}like ${text(node.pattern)}${node.escape ? ` escape ${text(node.escape)}` : ""}`;
      }
    }
  }

  /** The SQL of operands that are compared with each other. The first property among them gives the type. */
  function sides(
    operands: Operand[],
    options: { single?: boolean; exact?: boolean; lists?: boolean; mapping?: Value },
  ): string[][] {
    const terms = operands.map((operand) => (isGiven(operand) ? undefined : property(operand)));
    const known = terms.filter((term) => term !== undefined);
    const mapping = options.mapping ?? known[0]?.value;
    const { at } = operands[0];
    if (options.single && known.some(({ sql }) => sql.length > 1)) {
      throw errorAt(
        hql,
        at,
        "A value of several columns can be compared only with =, <>, in and is null. Name one of its parts.",
      );
    }
    for (const { value } of known.slice(1)) {
      refuseMismatch(known[0].value, value, at);
    }
    const codeAt = (i: number): number =>
      known.map(({ value }) => value.columns[i].code).find(isDecimal) ??
      mapping?.columns[i].code ??
      0;
    return operands
      .flatMap((operand, i) =>
        terms[i]
          ? [terms[i].sql]
          : given(operand as Given, mapping, i > 0 && Boolean(options.lists)),
      )
      .map((columns) =>
        columns.map((sql, i) =>
          options.exact === false ? sql : dialect.comparable(sql, codeAt(i)),
        ),
      );
  }

  function property(operand: Exclude<Operand, Given>): Term {
    if (operand.kind === "aggregate") {
      throw errorAt(hql, operand.at, `${operand.name}() cannot stand in a where clause.`);
    }
    return termOf(from, operand);
  }

  function refuseMismatch(a: Value, b: Value, at: number): void {
    if (a.columns.length !== b.columns.length) {
      throw errorAt(hql, at, "The two sides have different numbers of columns.");
    }
    if (a.columns.some(({ code }, i) => isNumeric(code) !== isNumeric(b.columns[i].code))) {
      throw errorAt(hql, at, "One side is a number and the other is not.");
    }
    if (a.kind === "reference" && b.kind === "reference" && a.targetKey.path !== b.targetKey.path) {
      throw errorAt(
        hql,
        at,
        `One side stands for ${a.targetKey.path} and the other for ${b.targetKey.path}. Compare the same property of both.`,
      );
    }
  }

  function given(operand: Given, mapping: Value | undefined, allowsList: boolean): string[][] {
    if (operand.kind === "parameter") {
      return binder.bindParameter(operand.name, operand.at, mapping, allowsList);
    }
    if (operand.kind === "null") {
      return [mapping?.columns.map(() => "null") ?? ["null"]];
    }
    if (mapping && mapping.columns.length > 1) {
      throw errorAt(
        hql,
        operand.at,
        "A literal cannot stand for a value of several columns. Use a parameter, or name one of its parts.",
      );
    }
    const code = mapping?.columns[0].code ?? 0;
    if (operand.kind === "boolean") {
      const isFlag = mapping?.kind === "basic" && mapping.type.getReturnedClass() === Boolean;
      return [binder.bind(isFlag ? mapping : builtIn(types, "boolean"), operand.value)];
    }
    if (operand.kind === "number") {
      return [[dialect.numberLiteral(operand.text, code)]];
    }
    try {
      return [binder.bind(asText, dialect.stringLiteral(operand.text, code))];
    } catch (error) {
      throw errorAt(hql, operand.at, messageOf(error));
    }
  }

  return condition(root);
}
