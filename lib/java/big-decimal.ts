import { Big, RoundingMode as Mode, type BigDecimal as Arithmetic } from "bigdecimal.js";
import { javaError, messageOf } from "./errors";
import { ValueObject } from "./value-object";

/** How `setScale` and `divide` round. */
export const RoundingMode = Object.freeze({
  UP: "UP",
  DOWN: "DOWN",
  CEILING: "CEILING",
  FLOOR: "FLOOR",
  HALF_UP: "HALF_UP",
  HALF_DOWN: "HALF_DOWN",
  HALF_EVEN: "HALF_EVEN",
  UNNECESSARY: "UNNECESSARY",
});
export type RoundingMode = keyof typeof RoundingMode;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,9})?$/i;
// Text that Java would print unchanged. It is only parsed when arithmetic needs it.
const CANONICAL = /^-?(?:[1-9]\d*(?:\.\d+)?|0\.0{0,5}[1-9]\d*)$/;

/**
 * An exact decimal number that keeps its scale, as `java.math.BigDecimal` does.
 * @example
 * new BigDecimal("19.90").add(new BigDecimal("0.1")).toString(); // "20.00"
 */
export class BigDecimal extends ValueObject {
  /** 0, with a scale of 0. */
  static readonly ZERO = new BigDecimal("0");
  /** 1, with a scale of 0. */
  static readonly ONE = new BigDecimal("1");
  /** 10, with a scale of 0. */
  static readonly TEN = new BigDecimal("10");

  readonly #text: string;
  #parsed: Arithmetic | undefined;

  /** A number gives its exact binary value, as in Java: 0.1 is 0.1000000000000000055... */
  constructor(value: string | bigint | number) {
    super();
    const text = typeof value === "number" ? exactText(value) : String(value);
    if (CANONICAL.test(text)) {
      this.#text = text;
    } else if (DECIMAL.test(text)) {
      this.#text = Big(text).toString();
    } else {
      throw javaError("NumberFormatException", `"${text}" is not a decimal number.`);
    }
  }

  /** A number as it prints, or `unscaled` with the point moved `scale` places to the left. */
  static valueOf(unscaled: bigint | number, scale = 0): BigDecimal {
    const value = new BigDecimal(String(unscaled));
    return value.#derive((number) => number.scaleByPowerOfTen(-scale));
  }

  /** The exact sum, with the larger of the two scales. */
  add(other: BigDecimal): BigDecimal {
    return this.#derive((number) => number.add(BigDecimal.#operand(other)));
  }
  /** The exact difference, with the larger of the two scales. */
  subtract(other: BigDecimal): BigDecimal {
    return this.#derive((number) => number.subtract(BigDecimal.#operand(other)));
  }
  /** The exact product. Its scale is the sum of the two. */
  multiply(other: BigDecimal): BigDecimal {
    return this.#derive((number) => number.multiply(BigDecimal.#operand(other)));
  }
  /** Without a scale, the quotient must be exact. */
  divide(other: BigDecimal, scale?: number, rounding: RoundingMode = "UNNECESSARY"): BigDecimal {
    const divisor = BigDecimal.#operand(other);
    if (scale === undefined) {
      return this.#derive((number) => number.divide(divisor));
    }
    return this.#derive((number) => number.divide(divisor, scale, modeOf(rounding)));
  }
  /** The same digits with the other sign. */
  negate(): BigDecimal {
    return this.#derive((number) => number.negate());
  }
  /** The same digits without a sign. */
  abs(): BigDecimal {
    return this.#derive((number) => number.abs());
  }
  /** Without a rounding mode, throws when digits would be lost. */
  setScale(scale: number, rounding: RoundingMode = "UNNECESSARY"): BigDecimal {
    return this.#derive((number) => number.setScale(scale, modeOf(rounding)));
  }
  /** Divides by a power of ten: 1990 becomes 19.90 for two places. */
  movePointLeft(places: number): BigDecimal {
    return this.#derive((number) => number.movePointLeft(places));
  }
  /** Multiplies by a power of ten: 19.90 becomes 1990 for two places. */
  movePointRight(places: number): BigDecimal {
    return this.#derive((number) => number.movePointRight(places));
  }
  /** The same number with the smallest scale: 19.9 for 19.90, and 1E+2 for 100. */
  stripTrailingZeros(): BigDecimal {
    return this.#derive((number) => number.stripTrailingZeros());
  }
  /** Compares by value: 19.9 and 19.90 give 0, although `equals` tells them apart. */
  compareTo(other: BigDecimal): number {
    return other === this ? 0 : this.#number.compareTo(BigDecimal.#operand(other));
  }
  /** The number of digits after the point. */
  scale(): number {
    return this.#number.scale();
  }
  /** The number of significant digits. */
  precision(): number {
    return this.#number.precision();
  }
  /** -1, 0 or 1. */
  signum(): number {
    return this.#number.signum();
  }
  /** The digits without the point: 1990n for 19.90. */
  unscaledValue(): bigint {
    return this.#number.unscaledValue();
  }
  /** Drops any fraction. */
  toBigInteger(): bigint {
    return this.#number.toBigInt();
  }
  /** Throws when there is a fraction. */
  toBigIntegerExact(): bigint {
    return this.setScale(0).unscaledValue();
  }
  /** Throws when there is a fraction, or the value needs more than 64 bits. */
  longValueExact(): bigint {
    const value = this.toBigIntegerExact();
    if (BigInt.asIntN(64, value) === value) {
      return value;
    }
    throw javaError("ArithmeticException", `${this.#text} does not fit in a long.`);
  }
  /** The nearest floating-point number. */
  doubleValue(): number {
    return Number(this.#text);
  }
  /** The text without an exponent. */
  toPlainString(): string {
    return this.#number.toPlainString();
  }
  toString(): string {
    return this.#text;
  }

  get #number(): Arithmetic {
    this.#parsed ??= Big(this.#text);
    return this.#parsed;
  }

  static #operand(value: unknown): Arithmetic {
    if (value instanceof BigDecimal) {
      return value.#number;
    }
    throw javaError("ClassCastException", `Expected a BigDecimal, but got ${String(value)}.`);
  }

  #derive(operation: (number: Arithmetic) => Arithmetic): BigDecimal {
    try {
      return new BigDecimal(operation(this.#number).toString());
    } catch (error) {
      if (!(error instanceof RangeError)) {
        throw error;
      }
      throw javaError(
        "ArithmeticException",
        `${messageOf(error).replace(/\.$/, "")}, for ${this.#text}.`,
      );
    }
  }
}

function modeOf(rounding: RoundingMode): Mode {
  if (Object.hasOwn(RoundingMode, rounding)) {
    return Mode[rounding];
  }
  throw javaError("IllegalArgumentException", `${String(rounding)} is not a RoundingMode.`);
}

function exactText(value: number): string {
  if (!Number.isFinite(value)) {
    return String(value);
  }
  let scale = 0;
  for (; !Number.isInteger(value); scale++) {
    value *= 2;
  }
  return `${BigInt(value) * 5n ** BigInt(scale)}E-${scale}`;
}
