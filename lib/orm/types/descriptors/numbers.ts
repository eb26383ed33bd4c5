import { BigDecimal } from "../../../java/big-decimal";
import * as domains from "../../../java/domains";
import { hashText } from "../../../java/value-object";
import { describe, type JavaDescriptor } from "./java";

const whole = (javaType: string, domain: domains.Domain<number>): JavaDescriptor<number, number> =>
  describe({ javaType, javaClass: Number, domain });

export const BYTE = whole("java.lang.Byte", domains.BYTES);
export const SHORT = whole("java.lang.Short", domains.SHORTS);
export const INTEGER = whole("java.lang.Integer", domains.INTS);
export const LONG = describe({
  javaType: "java.lang.Long",
  javaClass: BigInt,
  domain: domains.LONGS,
});

export const DOUBLE = describe<number>({
  javaType: "java.lang.Double",
  javaClass: Number,
  domain: domains.DOUBLES,
  compares: "bit for bit: NaN equals NaN, and 0.0 differs from -0.0",
  equals: Object.is,
});

export const FLOAT = describe<number>({
  ...DOUBLE,
  javaType: "java.lang.Float",
  domain: domains.FLOATS,
  equals: (a, b) => Object.is(Math.fround(a), Math.fround(b)),
  hashCode: (value) => hashText(String(Math.fround(value))),
});

export const BIG_INTEGER = describe<bigint, BigDecimal>({
  javaType: "java.math.BigInteger",
  javaClass: BigInt,
  domain: domains.domain("a bigint, such as 1n", (value) => typeof value === "bigint"),
  unwrap: (value) => new BigDecimal(value),
  wrap: (decimal) => decimal.toBigIntegerExact(),
});

export const BIG_DECIMAL = describe<BigDecimal>({
  javaType: "java.math.BigDecimal",
  javaClass: BigDecimal,
  domain: domains.DECIMALS,
  compares: "with compareTo(), so the scale is ignored: 19.9 equals 19.90",
  equals: (a, b) => a.compareTo(b) === 0,
  hashCode: (value) => value.stripTrailingZeros().hashCode(),
});

export const BOOLEAN = describe({
  javaType: "java.lang.Boolean",
  javaClass: Boolean,
  domain: domains.BOOLEANS,
});

export const BOOLEAN_AS_NUMBER: JavaDescriptor<boolean, number> = {
  ...BOOLEAN,
  unwrap: Number,
  wrap: (number) => number !== 0,
};
