// The arithmetic behind BigDecimal. It is done on bigints, so no step can lose a digit.
import { ArithmeticException, IllegalArgumentException } from "./errors";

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

/** The number `digits` × 10^-`scale`. */
export interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

const MAX_SHIFT = 1_000_000;

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): number {
  return Number(value > 0n) - Number(value < 0n);
}

export function precisionOf({ digits }: Decimal): number {
  return abs(digits).toString().length;
}

/** `digits` with that many zeros after it. */
function shifted(digits: bigint, zeros: number): bigint {
  if (digits === 0n || zeros === 0) {
    return digits;
  }
  if (zeros > MAX_SHIFT) {
    throw new ArithmeticException("The result would have more than a million digits.");
  }
  return digits * 10n ** BigInt(zeros);
}

/** The digits of both at the larger of their scales. */
export function aligned(a: Decimal, b: Decimal): [bigint, bigint, number] {
  const scale = Math.max(a.scale, b.scale);
  return [shifted(a.digits, scale - a.scale), shifted(b.digits, scale - b.scale), scale];
}

export function compare(a: Decimal, b: Decimal): number {
  const sign = signOf(a.digits);
  if (sign !== signOf(b.digits) || sign === 0) {
    return Math.sign(sign - signOf(b.digits));
  }
  // Settled by size first, since aligning would write out every digit of a huge exponent.
  const gap = precisionOf(a) - a.scale - (precisionOf(b) - b.scale);
  if (gap !== 0) {
    return Math.sign(gap) * sign;
  }
  const [left, right] = aligned(a, b);
  return signOf(left - right);
}

/** Drops zeros from the end, but not below `leastScale`. */
export function stripped({ digits, scale }: Decimal, leastScale = -Infinity): Decimal {
  if (digits === 0n) {
    return { digits, scale: Number.isFinite(leastScale) ? leastScale : 0 };
  }
  const text = digits.toString();
  let zeros = 0;
  while (text.at(-1 - zeros) === "0" && scale - zeros > leastScale) {
    zeros++;
  }
  return { digits: BigInt(text.slice(0, text.length - zeros)), scale: scale - zeros };
}

export function divide(a: Decimal, b: Decimal, scale: number, rounding: RoundingMode): Decimal {
  if (!Object.hasOwn(RoundingMode, rounding)) {
    throw new IllegalArgumentException(`${String(rounding)} is not a RoundingMode.`);
  }
  if (b.digits === 0n) {
    throw new ArithmeticException(`Division by zero, for ${toText(a)}.`);
  }
  const zeros = scale - a.scale + b.scale;
  const dividend = shifted(a.digits, Math.max(zeros, 0));
  const divisor = shifted(b.digits, Math.max(-zeros, 0));
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) {
    return { digits: quotient, scale };
  }
  if (rounding === "UNNECESSARY") {
    throw new ArithmeticException(`Rounding necessary, for ${toText(a)}.`);
  }
  const sign = signOf(dividend) * signOf(divisor);
  const pastHalf = signOf(2n * abs(remainder) - abs(divisor));
  const goesAwayFromZero = {
    UP: true,
    DOWN: false,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: pastHalf >= 0,
    HALF_DOWN: pastHalf > 0,
    HALF_EVEN: pastHalf > 0 || (pastHalf === 0 && quotient % 2n !== 0n),
  }[rounding];
  return { digits: goesAwayFromZero ? quotient + BigInt(sign) : quotient, scale };
}

export function divideExactly(a: Decimal, b: Decimal): Decimal {
  const preferredScale = a.scale - b.scale;
  // A quotient that ends has at most one more digit for each factor of 2 or 5 in the divisor.
  const enough = preferredScale + 4 * precisionOf(b);
  const quotient = divide(a, b, enough, "DOWN");
  if (quotient.digits !== divide(a, b, enough, "UP").digits) {
    throw new ArithmeticException(
      `Non-terminating decimal expansion; no exact representable decimal result, for ${toText(a)}.`,
    );
  }
  return stripped(quotient, preferredScale);
}

export function remainder(a: Decimal, b: Decimal): Decimal {
  const whole = divide(a, b, 0, "DOWN");
  // The quotient's scale decides the remainder's.
  const preferredScale = a.scale - b.scale;
  const quotient =
    preferredScale < 0 ? stripped(whole, preferredScale) : rescaled(whole, preferredScale);
  const product = { digits: quotient.digits * b.digits, scale: quotient.scale + b.scale };
  const [left, right, scale] = aligned(a, product);
  return { digits: left - right, scale };
}

export function rescaled(
  value: Decimal,
  scale: number,
  rounding: RoundingMode = "UNNECESSARY",
): Decimal {
  return divide(value, { digits: 1n, scale: 0 }, scale, rounding);
}

/** For text that is known to be a number. */
export function fromText(text: string): Decimal {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

/** The exact value of a finite double. */
export function fromDouble(value: number): Decimal {
  let scale = 0;
  let whole = value;
  for (; !Number.isInteger(whole); scale++) {
    whole *= 2;
  }
  return { digits: BigInt(whole) * 5n ** BigInt(scale), scale };
}

export function toPlainText(value: Decimal): string {
  if (value.scale <= 0) {
    return rescaled(value, 0).digits.toString();
  }
  const digits = abs(value.digits)
    .toString()
    .padStart(value.scale + 1, "0");
  const sign = value.digits < 0n ? "-" : "";
  return `${sign}${digits.slice(0, -value.scale)}.${digits.slice(-value.scale)}`;
}

/** With an exponent for a negative scale, and below a millionth. */
export function toText(value: Decimal): string {
  const precision = precisionOf(value);
  const exponent = precision - 1 - value.scale;
  if (value.scale >= 0 && exponent >= -6) {
    return toPlainText(value);
  }
  const mantissa = toPlainText({ digits: value.digits, scale: precision - 1 });
  return `${mantissa}E${exponent >= 0 ? "+" : ""}${exponent}`;
}
