import * as math from "./decimal-math";
import { RoundingMode, type Decimal } from "./decimal-math";
import {
  ArithmeticException,
  ClassCastException,
  IllegalArgumentException,
  NullPointerException,
  NumberFormatException,
} from "./errors";
import { doubleText } from "./number-text";
import { ValueObject } from "./value-object";

export { RoundingMode };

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
  #parsed: Decimal | undefined;

  /** A number gives its exact binary value, as in Java: 0.1 is 0.1000000000000000055... */
  constructor(value: string | bigint | number) {
    super();
    const isDouble = typeof value === "number" && Number.isFinite(value);
    const text = isDouble ? math.toText(math.fromDouble(value)) : String(value);
    if (CANONICAL.test(text)) {
      this.#text = text;
    } else if (DECIMAL.test(text)) {
      this.#text = math.toText(math.fromText(text));
    } else {
      throw new NumberFormatException(`"${text}" is not a decimal number.`);
    }
  }

  /** A number as Java prints it, or `unscaled` with the point moved `scale` places to the left. */
  static valueOf(unscaled: bigint | number, scale = 0): BigDecimal {
    const isDouble = typeof unscaled === "number" && !Number.isSafeInteger(unscaled);
    const value = new BigDecimal(isDouble ? doubleText(unscaled) : String(unscaled));
    return value.scaleByPowerOfTen(-expectPlaces(scale));
  }

  /** The exact sum, with the larger of the two scales. */
  add(other: BigDecimal): BigDecimal {
    const [left, right, scale] = math.aligned(this.#value, BigDecimal.#operand(other));
    return of({ digits: left + right, scale });
  }
  /** The exact difference, with the larger of the two scales. */
  subtract(other: BigDecimal): BigDecimal {
    const [left, right, scale] = math.aligned(this.#value, BigDecimal.#operand(other));
    return of({ digits: left - right, scale });
  }
  /** The exact product. Its scale is the sum of the two. */
  multiply(other: BigDecimal): BigDecimal {
    const { digits, scale } = BigDecimal.#operand(other);
    return of({ digits: this.#value.digits * digits, scale: this.scale() + scale });
  }
  /** With a scale and a mode it rounds, with a mode alone it keeps its own scale, and with neither it must be exact. */
  divide(
    other: BigDecimal,
    scaleOrMode?: number | RoundingMode,
    rounding: RoundingMode = "UNNECESSARY",
  ): BigDecimal {
    const divisor = BigDecimal.#operand(other);
    if (scaleOrMode === undefined) {
      return of(math.divideExactly(this.#value, divisor));
    }
    if (typeof scaleOrMode === "string") {
      return of(math.divide(this.#value, divisor, this.scale(), scaleOrMode));
    }
    return of(math.divide(this.#value, divisor, expectPlaces(scaleOrMode), rounding));
  }
  /** What is left of a division into whole parts. It has this number's sign. */
  remainder(other: BigDecimal): BigDecimal {
    return of(math.remainder(this.#value, BigDecimal.#operand(other)));
  }
  /** The exact power, for an exponent from 0. */
  pow(exponent: number): BigDecimal {
    if (expectPlaces(exponent) < 0) {
      throw new ArithmeticException(`pow takes an exponent from 0, not ${exponent}.`);
    }
    return of({ digits: this.#value.digits ** BigInt(exponent), scale: this.scale() * exponent });
  }
  /** The smaller of the two. */
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }
  /** The larger of the two. */
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }
  /** The same digits with the other sign. */
  negate(): BigDecimal {
    return of({ digits: -this.#value.digits, scale: this.scale() });
  }
  /** The same digits without a sign. */
  abs(): BigDecimal {
    return this.signum() < 0 ? this.negate() : this;
  }
  /** Without a rounding mode, throws when digits would be lost. */
  setScale(scale: number, rounding: RoundingMode = "UNNECESSARY"): BigDecimal {
    return of(math.rescaled(this.#value, expectPlaces(scale), rounding));
  }
  /** The same digits with a scale that is smaller by `power`. */
  scaleByPowerOfTen(power: number): BigDecimal {
    return of({ digits: this.#value.digits, scale: this.scale() - expectPlaces(power) });
  }
  /** Divides by a power of ten: 1990 becomes 19.90 for two places. */
  movePointLeft(places: number): BigDecimal {
    return this.movePointRight(-expectPlaces(places));
  }
  /** Multiplies by a power of ten: 19.90 becomes 1990 for two places. */
  movePointRight(places: number): BigDecimal {
    const moved = this.scaleByPowerOfTen(places);
    return moved.scale() < 0 && places !== 0 ? moved.setScale(0) : moved;
  }
  /** The same number with the smallest scale: 19.9 for 19.90, and 1E+2 for 100. */
  stripTrailingZeros(): BigDecimal {
    return of(math.stripped(this.#value));
  }
  /** Compares by value: 19.9 and 19.90 give 0, although `equals` tells them apart. */
  compareTo(other: BigDecimal): number {
    return other === this ? 0 : math.compare(this.#value, BigDecimal.#operand(other));
  }
  /** The number of digits after the point. */
  scale(): number {
    return this.#value.scale;
  }
  /** The number of significant digits. */
  precision(): number {
    return math.precisionOf(this.#value);
  }
  /** -1, 0 or 1. */
  signum(): number {
    return math.signOf(this.#value.digits);
  }
  /** The digits without the point: 1990n for 19.90. */
  unscaledValue(): bigint {
    return this.#value.digits;
  }
  /** Drops any fraction. */
  toBigInteger(): bigint {
    return math.rescaled(this.#value, 0, "DOWN").digits;
  }
  /** Throws when there is a fraction. */
  toBigIntegerExact(): bigint {
    return math.rescaled(this.#value, 0).digits;
  }
  /** Drops any fraction, and keeps the lowest 32 bits. */
  intValue(): number {
    return Number(BigInt.asIntN(32, this.toBigInteger()));
  }
  /** Drops any fraction, and keeps the lowest 64 bits. */
  longValue(): bigint {
    return BigInt.asIntN(64, this.toBigInteger());
  }
  /** Throws when there is a fraction, or the value needs more than 32 bits. */
  intValueExact(): number {
    return Number(this.#fitting(32, "an int"));
  }
  /** Throws when there is a fraction, or the value needs more than 64 bits. */
  longValueExact(): bigint {
    return this.#fitting(64, "a long");
  }
  /** The nearest floating-point number. */
  doubleValue(): number {
    return Number(this.#text);
  }
  /** The text without an exponent. */
  toPlainString(): string {
    return math.toPlainText(this.#value);
  }
  toString(): string {
    return this.#text;
  }
  /** Java's own number. Like `equals`, it tells 19.9 from 19.90. */
  override hashCode(): number {
    const words = math
      .abs(this.#value.digits)
      .toString(16)
      .match(/.{1,8}(?=(.{8})*$)/g)!;
    const magnitude = words.reduce(
      (hash, word) => (Math.imul(hash, 31) + parseInt(word, 16)) | 0,
      0,
    );
    return (Math.imul(magnitude * this.signum(), 31) + this.scale()) | 0;
  }

  get #value(): Decimal {
    this.#parsed ??= math.fromText(this.#text);
    return this.#parsed;
  }

  static #operand(value: unknown): Decimal {
    if (value instanceof BigDecimal) {
      return value.#value;
    }
    const Exception = value == null ? NullPointerException : ClassCastException;
    throw new Exception(`Expected a BigDecimal, but got ${String(value)}.`);
  }

  #fitting(bits: number, name: string): bigint {
    const value = this.toBigIntegerExact();
    if (BigInt.asIntN(bits, value) === value) {
      return value;
    }
    throw new ArithmeticException(`${this.#text} does not fit in ${name}.`);
  }
}

function of(value: Decimal): BigDecimal {
  return new BigDecimal(math.toText(value));
}

function expectPlaces(places: number): number {
  if (Number.isInteger(places)) {
    return places;
  }
  throw new IllegalArgumentException(
    `Expected a whole number of places, but got ${String(places)}.`,
  );
}
