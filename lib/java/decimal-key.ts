import { BigDecimal } from "./big-decimal";

const EXPONENT_BIAS = 5e9;

/** Text that sorts as the decimal does, and is the same for 19.9 and 19.90. */
export function decimalKey(text: string): string {
  const value = new BigDecimal(text).stripTrailingZeros();
  if (value.signum() === 0) {
    return "1";
  }
  const exponent = value.precision() - value.scale();
  const magnitude = `${EXPONENT_BIAS + exponent}${value.abs().unscaledValue()}`;
  if (value.signum() > 0) {
    return `2${magnitude}`;
  }
  // The "~" sorts after every digit, so that -1.2 comes after -1.25.
  return `0${magnitude.replace(/\d/g, (digit) => String(9 - Number(digit)))}~`;
}
