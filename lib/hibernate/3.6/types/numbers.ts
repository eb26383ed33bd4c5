import * as java from "../../../orm/types/descriptors/numbers";
import * as sql from "../../../orm/types/descriptors/sql";
import { standardType } from "../../../orm/types/standard-type";

/** `boolean`: java.lang.Boolean as BIT. */
export class BooleanType extends standardType({
  name: "boolean",
  keys: ["java.lang.Boolean"],
  java: java.BOOLEAN,
  sql: sql.BIT,
}) {}

/** `numeric_boolean`: java.lang.Boolean as INTEGER. */
export class NumericBooleanType extends standardType({
  name: "numeric_boolean",
  java: java.BOOLEAN_AS_NUMBER,
  sql: sql.INTEGER,
}) {}

/** `byte`: java.lang.Byte as TINYINT. */
export class ByteType extends standardType({
  name: "byte",
  keys: ["java.lang.Byte"],
  java: java.BYTE,
  sql: sql.TINYINT,
}) {}

/** `short`: java.lang.Short as SMALLINT. */
export class ShortType extends standardType({
  name: "short",
  keys: ["java.lang.Short"],
  java: java.SHORT,
  sql: sql.SMALLINT,
}) {}

/** `integer`: java.lang.Integer as INTEGER. */
export class IntegerType extends standardType({
  name: "integer",
  keys: ["int", "java.lang.Integer"],
  java: java.INTEGER,
  sql: sql.INTEGER,
}) {}

/** `long`: java.lang.Long as BIGINT. */
export class LongType extends standardType({
  name: "long",
  keys: ["java.lang.Long"],
  java: java.LONG,
  sql: sql.BIGINT,
}) {}

/** `float`: java.lang.Float as FLOAT. */
export class FloatType extends standardType({
  name: "float",
  keys: ["java.lang.Float"],
  java: java.FLOAT,
  sql: sql.FLOAT,
}) {}

/** `double`: java.lang.Double as DOUBLE. */
export class DoubleType extends standardType({
  name: "double",
  keys: ["java.lang.Double"],
  java: java.DOUBLE,
  sql: sql.DOUBLE,
}) {}

/** `big_integer`: java.math.BigInteger as NUMERIC. */
export class BigIntegerType extends standardType({
  name: "big_integer",
  keys: ["java.math.BigInteger"],
  java: java.BIG_INTEGER,
  sql: sql.NUMERIC,
}) {}

/** `big_decimal`: java.math.BigDecimal as NUMERIC. */
export class BigDecimalType extends standardType({
  name: "big_decimal",
  keys: ["java.math.BigDecimal"],
  java: java.BIG_DECIMAL,
  sql: sql.NUMERIC,
}) {}
