import { BigDecimal } from "../../../java/big-decimal";
import * as domains from "../../../java/domains";
import { NumberFormatException } from "../../../java/errors";
import { inspect } from "../../../java/inspect";
import { doubleText, floatText } from "../../../java/number-text";
import { hashText } from "../../../java/value-object";
import { describe, type JavaDescriptor } from "./java";

function parseWhole<T>(text: string, convert: (text: string) => T, domain: domains.Domain<T>): T {
  if (/^[+-]?\d+$/.test(text) && domain.has(convert(text))) {
    return convert(text);
  }
  throw new NumberFormatException(`${inspect(text)} is not ${domain.description}.`);
}

function parseDouble(text: string): number {
  if (/^\s*[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[dDfF]?)\s*$/.test(text)) {
    return parseFloat(text);
  }
  throw new NumberFormatException(`${inspect(text)} is not a number.`);
}

const whole = (javaType: string, domain: domains.Domain<number>): JavaDescriptor<number, number> =>
  describe({
    javaType,
    javaClass: Number,
    domain,
    fromText: (text) => parseWhole(text, Number, domain),
  });

const BIG_INTEGERS = domains.domain<bigint>(
  "a bigint, such as 1n",
  (value) => typeof value === "bigint",
);

export const BYTE = whole("java.lang.Byte", domains.BYTES);
export const SHORT = whole("java.lang.Short", domains.SHORTS);
export const INTEGER = whole("java.lang.Integer", domains.INTS);
export const LONG = describe({
  javaType: "java.lang.Long",
  javaClass: BigInt,
  domain: domains.LONGS,
  fromText: (text) => parseWhole(text, BigInt, domains.LONGS),
});

export const DOUBLE = describe<number>({
  javaType: "java.lang.Double",
  javaClass: Number,
  domain: domains.DOUBLES,
  compares: "bit for bit: NaN equals NaN, and 0.0 differs from -0.0",
  equals: Object.is,
  toText: doubleText,
  fromText: parseDouble,
});

export const FLOAT = describe<number>({
  ...DOUBLE,
  javaType: "java.lang.Float",
  domain: domains.FLOATS,
  equals: (a, b) => Object.is(Math.fround(a), Math.fround(b)),
  hashCode: (value) => hashText(String(Math.fround(value))),
  toText: floatText,
  fromText: (text) => Math.fround(parseDouble(text)),
});

export const BIG_INTEGER = describe<bigint, BigDecimal>({
  javaType: "java.math.BigInteger",
  javaClass: BigInt,
  domain: BIG_INTEGERS,
  fromText: (text) => parseWhole(text, BigInt, BIG_INTEGERS),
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
  fromText: (text) => new BigDecimal(text),
});

export const BOOLEAN = describe({
  javaType: "java.lang.Boolean",
  javaClass: Boolean,
  domain: domains.BOOLEANS,
  fromText: (text) => text.toLowerCase() === "true",
});

export const BOOLEAN_AS_NUMBER: JavaDescriptor<boolean, number> = {
  ...BOOLEAN,
  unwrap: Number,
  wrap: (number) => number !== 0,
};
