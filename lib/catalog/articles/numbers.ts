import type { Articles } from "../article";

export const NUMBERS: Articles = {
  integer: {
    family: "number",
    summary: "A 32-bit whole number",
    purpose:
      "The usual type for counts and quantities: a signed int32, up to 2,147,483,647. Declare the field as `Integer` if the column can be NULL. For identifiers and for money in minor units, `long` leaves more room.",
    related: ["long", "short", "big_integer"],
    manualErrors: [
      {
        name: "org.hibernate.type.IntegerTypes",
        text: "The manual calls the class `IntegerTypes`. It is `IntegerType`.",
      },
      { text: "The manual lists no `integer` key. It is registered, beside `int`." },
    ],
    pitfalls: [
      {
        id: "integer-was-null",
        title: "NULL reads as 0",
        text: "`rs.getInt` returns 0 for NULL. A custom type must ask `rs.wasNull()`, or let this type do the reading.",
      },
    ],
  },
  long: {
    family: "number",
    summary: "A 64-bit whole number",
    purpose:
      "A signed int64: the usual identifier, and a good home for an amount of money in minor units. Past 19 digits choose `big_integer`; for fractions, `big_decimal`.",
    related: ["integer", "big_integer", "big_decimal"],
    pitfalls: [
      {
        id: "long-above-2-53",
        title: "Digits are lost above 2^53",
        text: "The type keeps 9007199254740993. Anything on the way that treats it as a double, such as a JavaScript number, rounds it.",
      },
      {
        id: "long-minor-units",
        title: "Not every currency has cents",
        text: "Multiplying by 100 is wrong for yen, which has no minor unit, and for the Bahraini dinar, which has three digits. Ask the currency.",
      },
    ],
  },
  short: {
    family: "number",
    summary: "A 16-bit whole number",
    purpose:
      "A signed int16, from -32,768 to 32,767. It suits an existing SMALLINT column. In a new table, `integer` costs little more and overflows far later.",
    related: ["integer", "byte"],
  },
  byte: {
    family: "number",
    summary: "An 8-bit whole number",
    purpose:
      "One signed byte, from -128 to 127. SQL Server's `tinyint` runs from 0 to 255 instead, so only 0 to 127 is safe everywhere. Choose `short` for more, and `binary` for a run of bytes.",
    related: ["short", "binary", "numeric_boolean"],
  },
  big_decimal: {
    family: "number",
    summary: "An exact decimal, for prices and rates",
    purpose:
      "The type for amounts that must add up exactly. The generated column has 19 digits and two decimal places, so set `precision` and `scale` when you need others. For measurements, where range matters more than exact digits, `double` will do.",
    related: ["double", "long", "big_integer", "currency"],
    pitfalls: [
      {
        id: "big-decimal-default-scale",
        title: "The default column rounds to two decimal places",
        text: "With no scale declared, `numeric(19, 2)` keeps 1.23 of 1.2345, and PostgreSQL raises no error.",
      },
      {
        id: "big-decimal-sqlite-affinity",
        title: "SQLite's numeric column loses the cents",
        text: "SQLite stores a `numeric` column as floating point or as an integer, so a long amount comes back changed. That is why Typecase stores decimals as text.",
      },
      {
        id: "big-decimal-equality",
        title: "19.9 and 19.90 are equal, and are not",
        text: "The type compares with `compareTo`, so changing only the scale sends no UPDATE. `BigDecimal.equals` tells the two apart.",
      },
    ],
  },
  big_integer: {
    family: "number",
    summary: "A whole number of any size",
    purpose:
      "For whole numbers that outgrow `long`. It travels as a BigDecimal. The generated column is the same as for `big_decimal`, with only 17 digits before the point, so declare a larger `precision` and a `scale` of 0.",
    related: ["long", "big_decimal"],
    pitfalls: [
      {
        id: "big-integer-column",
        title: "The default column holds less than a long",
        text: "It also accepts fractions from other writers, and reading one throws `ArithmeticException`.",
      },
    ],
  },
  double: {
    family: "number",
    summary: "64-bit floating point",
    purpose:
      "For measurements and statistics: a float64 with about 15 significant digits. Most decimal fractions have no exact binary form, so amounts of money belong in `big_decimal` or `long`.",
    related: ["big_decimal", "float"],
    pitfalls: [
      {
        id: "double-drift",
        title: "0.10 + 0.20 is not 0.30",
        text: "The sum drifts before it is saved. The column then keeps the drift faithfully, and a search for 0.30 finds nothing.",
      },
      {
        id: "double-special-values",
        title: "NaN and -0 do not come back",
        text: "SQLite stores NaN as NULL and -0 as 0. The infinities survive.",
      },
    ],
  },
  float: {
    family: "number",
    summary: "32-bit floating point",
    purpose:
      "A float32 has about seven significant digits, and cannot even count past 16,777,216 by ones. Use it where the data is that coarse already, and `double` otherwise.",
    related: ["double", "big_decimal"],
    modelDiffers:
      "A script has only 64-bit numbers. They are rounded to 32 bits when bound, so 0.1 comes back as 0.10000000149011612, with the verdict equal.",
  },
  boolean: {
    family: "boolean",
    summary: "The database's own true and false",
    purpose:
      "What a `Boolean` gets when you name no type, and the right choice for a new table. When a column already holds 1 and 0, Y and N, or T and F, use `numeric_boolean`, `yes_no` or `true_false`.",
    related: ["yes_no", "true_false", "numeric_boolean"],
  },
  yes_no: {
    family: "boolean",
    summary: "A flag in a Y/N column",
    purpose:
      "Writes `Y` or `N` to a one-character column, as many older schemas do. Your class still has an ordinary boolean. For T and F there is `true_false`, and for a new table `boolean`.",
    related: ["true_false", "boolean", "numeric_boolean", "character"],
    pitfalls: [
      {
        id: "yes-no-stored",
        title: "Only the first letter is read",
        text: "`y` and `Yes` are true, `T` is false, and the empty string is an error. Hibernate 7's converter reads `y` as null, so clean the data before you upgrade.",
      },
    ],
  },
  true_false: {
    family: "boolean",
    summary: "A flag in a T/F column",
    purpose:
      "Writes `T` or `F` to a one-character column. It reads anything that starts with T or t as true and everything else as false, a stray Y included. If the column holds Y and N, you want `yes_no`.",
    related: ["yes_no", "boolean", "numeric_boolean"],
  },
  numeric_boolean: {
    family: "boolean",
    summary: "A flag in a 1/0 integer column",
    purpose:
      "Writes 1 or 0 to an integer column, and reads every number but 0 as true. Use it when the column must be an INTEGER on every database; `boolean` lets the dialect choose.",
    related: ["boolean", "yes_no", "true_false", "integer"],
  },
};
