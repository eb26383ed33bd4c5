import * as java from "../../../orm/types/descriptors/text";
import * as sql from "../../../orm/types/descriptors/sql";
import { standardType } from "../../../orm/types/standard-type";

/** `string`: java.lang.String as VARCHAR. */
export class StringType extends standardType({
  name: "string",
  keys: ["java.lang.String"],
  java: java.STRING,
  sql: sql.VARCHAR,
}) {}

/** `text`: java.lang.String as LONGVARCHAR. */
export class TextType extends standardType({
  name: "text",
  java: java.STRING,
  sql: sql.LONGVARCHAR,
}) {}

/** `materialized_clob`: java.lang.String as CLOB. */
export class MaterializedClobType extends standardType({
  name: "materialized_clob",
  java: java.STRING,
  sql: sql.CLOB,
}) {}

/** `character`: java.lang.Character as CHAR. */
export class CharacterType extends standardType({
  name: "character",
  keys: ["char", "java.lang.Character"],
  java: java.CHARACTER,
  sql: sql.CHAR,
}) {}

/** `characters`: char[] as VARCHAR. */
export class CharArrayType extends standardType({
  name: "characters",
  keys: ["[C", "char[]"],
  java: java.CHAR_ARRAY,
  sql: sql.VARCHAR,
}) {}

/** `characters_clob`: char[] as CLOB. */
export class PrimitiveCharacterArrayClobType extends standardType({
  name: "characters_clob",
  java: java.CHAR_ARRAY,
  sql: sql.CLOB,
}) {}

/** `wrapper-characters`: java.lang.Character[] as VARCHAR. */
export class CharacterArrayType extends standardType({
  name: "wrapper-characters",
  keys: ["Character[]", "[Ljava.lang.Character;"],
  java: java.CHARACTER_ARRAY,
  sql: sql.VARCHAR,
}) {}

/** `wrapper_characters_clob`: java.lang.Character[] as CLOB. */
export class CharacterArrayClobType extends standardType({
  name: "wrapper_characters_clob",
  java: java.CHARACTER_ARRAY,
  sql: sql.CLOB,
}) {}

/** `clob`: java.sql.Clob as CLOB. */
export class ClobType extends standardType({
  name: "clob",
  keys: ["java.sql.Clob"],
  java: java.CLOB,
  sql: sql.CLOB,
}) {}

/** `currency`: java.util.Currency as VARCHAR. */
export class CurrencyType extends standardType({
  name: "currency",
  keys: ["java.util.Currency"],
  java: java.CURRENCY,
  sql: sql.VARCHAR,
}) {}

/** `locale`: java.util.Locale as VARCHAR. */
export class LocaleType extends standardType({
  name: "locale",
  keys: ["java.util.Locale"],
  java: java.LOCALE,
  sql: sql.VARCHAR,
}) {}

/** `timezone`: java.util.TimeZone as VARCHAR. */
export class TimeZoneType extends standardType({
  name: "timezone",
  keys: ["java.util.TimeZone"],
  java: java.TIME_ZONE,
  sql: sql.VARCHAR,
}) {}

/** `url`: java.net.URL as VARCHAR. */
export class UrlType extends standardType({
  name: "url",
  keys: ["java.net.URL"],
  java: java.JAVA_URL,
  sql: sql.VARCHAR,
}) {}

/** `class`: java.lang.Class as VARCHAR. */
export class ClassType extends standardType({
  name: "class",
  keys: ["java.lang.Class"],
  java: java.CLASS,
  sql: sql.VARCHAR,
}) {}

/** `uuid-char`: java.util.UUID as VARCHAR. */
export class UUIDCharType extends standardType({
  name: "uuid-char",
  java: java.UUID_AS_TEXT,
  sql: sql.VARCHAR,
}) {}

/** `yes_no`: java.lang.Boolean as CHAR. */
export class YesNoType extends standardType({
  name: "yes_no",
  java: java.booleanAsLetter("Y", "N"),
  sql: sql.CHAR,
}) {}

/** `true_false`: java.lang.Boolean as CHAR. */
export class TrueFalseType extends standardType({
  name: "true_false",
  java: java.booleanAsLetter("T", "F"),
  sql: sql.CHAR,
}) {}
