import { BigDecimal } from "./big-decimal";
import { ClassCastException } from "./errors";
import { inspect } from "./inspect";
import { isInstance, type JavaClass } from "./java-class";

/** The script values that stand for one Java type. */
export interface Domain<T> {
  readonly description: string;
  has(value: unknown): value is T;
}

export function domain<T>(description: string, has: (value: unknown) => boolean): Domain<T> {
  return { description, has: has as Domain<T>["has"] };
}

export function instancesOf<T>(javaClass: JavaClass, description: string): Domain<T> {
  return domain(description, (value) => value != null && isInstance(value, javaClass));
}

function wholeNumbers(bits: number): Domain<number> {
  const limit = 2 ** (bits - 1);
  return domain(
    `a whole number from ${-limit} to ${limit - 1}`,
    (value) =>
      typeof value === "number" && Number.isInteger(value) && value >= -limit && value < limit,
  );
}

const LONG_LIMIT = 2n ** 63n;

export const STRINGS = domain<string>("a string", (value) => typeof value === "string");
export const BOOLEANS = domain<boolean>("true or false", (value) => typeof value === "boolean");
export const BYTES = wholeNumbers(8);
export const SHORTS = wholeNumbers(16);
export const INTS = wholeNumbers(32);
export const LONGS = domain<bigint>(
  `a bigint, such as 1n, from ${-LONG_LIMIT} to ${LONG_LIMIT - 1n}`,
  (value) => typeof value === "bigint" && value >= -LONG_LIMIT && value < LONG_LIMIT,
);
export const DOUBLES = domain<number>("a number", (value) => typeof value === "number");
export const FLOATS = domain<number>(
  "a number no larger than 3.4028235e38",
  (value) =>
    typeof value === "number" && Number.isFinite(value) === Number.isFinite(Math.fround(value)),
);
export const DECIMALS = domain<BigDecimal>(
  'a BigDecimal, such as new BigDecimal("19.90")',
  (value) => value instanceof BigDecimal,
);
export const BYTE_ARRAYS = domain<Uint8Array>(
  "a Uint8Array",
  (value) => value instanceof Uint8Array,
);
export const DATES = domain<Date>(
  "a valid Date",
  (value) => value instanceof Date && !Number.isNaN(value.getTime()),
);

/** `user` is what needs the value, as in "setInt" or "The long type". */
export function expectIn<T>(expected: Domain<T>, value: unknown, user: string): T {
  if (expected.has(value)) {
    return value;
  }
  throw new ClassCastException(`${user} takes ${expected.description}, but got ${inspect(value)}.`);
}
