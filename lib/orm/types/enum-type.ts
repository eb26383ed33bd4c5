import { describe } from "./descriptors/java";
import { domain } from "../../java/domains";
import { IllegalArgumentException } from "../../java/errors";
import { inspect } from "../../java/inspect";
import { classOf } from "../../java/java-class";
import { isObject, type Fields } from "../../java/structure";
import { Types } from "../../jdbc/types";
import { MappingException } from "../errors";
import { StandardType } from "./standard-type";
import type { Type } from "./type";

/** How an enum's constant is stored: as its position, or as its name. */
export type EnumStorage = "ORDINAL" | "STRING";

/**
 * A type for a TypeScript enum, as `@Enumerated` gives one. An ordinal is a constant's position,
 * whatever its value.
 * @example
 * enum Status { Open = 10, Void = -1 }
 * roundTrip(enumerated(Status), [Status.Void])[0].cells; // [1n]
 */
export function enumerated<E extends object>(
  constants: E,
  storage: EnumStorage = "ORDINAL",
): Type<E[keyof E]> {
  if (storage !== "ORDINAL" && storage !== "STRING") {
    throw new MappingException(
      `An enum is stored as "ORDINAL" or "STRING", not as ${inspect(storage)}.`,
    );
  }
  const names = namesOf(constants);
  const values = names.map((name) => (constants as Fields)[name]);
  const twin = names.find((_, i) => values.indexOf(values[i]) !== i);
  if (twin) {
    throw new MappingException(
      `The constant ${twin} has the value of an earlier one, so the two cannot be told apart.`,
    );
  }
  const isOrdinal = storage === "ORDINAL";
  const cells: unknown[] = isOrdinal ? [...names.keys()] : names;
  const constantFor = (cell: unknown, choices: unknown[]): unknown => {
    if (choices.includes(cell)) {
      return values[choices.indexOf(cell)];
    }
    const kind = choices === names ? "name" : "ordinal";
    throw new IllegalArgumentException(
      `Unknown ${kind} value for enum ${listed(names)}: ${String(cell)}.`,
    );
  };
  const code = isOrdinal ? Types.INTEGER : Types.VARCHAR;
  const classes = new Set(values.map((value) => classOf(value as object)));
  return new StandardType<unknown>({
    name: `enum (${storage})`,
    java: describe<unknown, unknown>({
      javaType: "java.lang.Enum",
      javaClass: classes.size === 1 ? [...classes][0] : Object,
      domain: domain(`one of the constants ${listed(names)}`, (value) => values.includes(value)),
      equals: Object.is,
      hashCode: (value) => values.indexOf(value),
      unwrap: (value) => cells[values.indexOf(value)],
      wrap: (cell) => constantFor(cell, cells),
      toText: (value) => names[values.indexOf(value)],
      fromText: (text) => constantFor(text, names),
    }),
    sql: {
      code,
      bind: (st, index, cell) => st.setObject(index, cell, code),
      extract: (rs, name) => (isOrdinal ? rs.getInt(name) : rs.getString(name)),
    },
  }) as Type as Type<E[keyof E]>;
}

function namesOf(constants: unknown): string[] {
  const isHolder = isObject(constants) || typeof constants === "function";
  // A numeric enum also maps each value back to its name.
  const names = isHolder ? Object.keys(constants).filter((key) => String(Number(key)) !== key) : [];
  if (names.length === 0 || names.some((name) => (constants as Fields)[name] == null)) {
    throw new MappingException(
      `enumerated takes an enum that has constants, but got ${inspect(constants)}.`,
    );
  }
  return names;
}

function listed(names: readonly string[]): string {
  return `{ ${names.slice(0, 12).join(", ")}${names.length > 12 ? ", …" : ""} }`;
}
