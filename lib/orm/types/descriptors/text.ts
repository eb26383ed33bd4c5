import { sameElements } from "../../../java/bytes";
import { Currency } from "../../../java/currency";
import { domain, instancesOf, STRINGS } from "../../../java/domains";
import { messageOf, StringIndexOutOfBoundsException } from "../../../java/errors";
import { classForName, storedNameOf, type JavaClass } from "../../../java/java-class";
import { Clob } from "../../../java/lobs";
import { Locale } from "../../../java/locale";
import { TimeZone } from "../../../java/time-zone";
import { URL } from "../../../java/url";
import { UUID } from "../../../java/uuid";
import { HibernateException } from "../../errors";
import { BY_IDENTITY, describe, type JavaDescriptor } from "./java";
import { BOOLEAN } from "./numbers";

const isCharacter = (value: unknown): boolean => typeof value === "string" && value.length === 1;

function firstCharacter(text: string): string {
  if (text !== "") {
    return text[0];
  }
  const message = "The column holds the empty string, which has no first character to read.";
  throw new StringIndexOutOfBoundsException(message);
}

/** A class whose `toString` is its stored form. */
export function storedAsText<T>(
  javaType: string,
  javaClass: JavaClass,
  parse: (text: string) => T,
): JavaDescriptor<T, string> {
  const simpleName = javaType.replace(/.*\./, "");
  return describe({
    javaType,
    javaClass,
    domain: instancesOf<T>(javaClass, `a ${simpleName} from "typecase"`),
    unwrap: String,
    wrap: parse,
    fromText: parse,
  });
}

export function booleanAsLetter(yes: string, no: string): JavaDescriptor<boolean, string> {
  return {
    ...BOOLEAN,
    unwrap: (value) => (value ? yes : no),
    wrap: (text) => [yes, yes.toLowerCase()].includes(firstCharacter(text)),
  };
}

export const STRING = describe({
  javaType: "java.lang.String",
  javaClass: String,
  domain: STRINGS,
  fromText: (text) => text,
});

export const CHARACTER = describe<string>({
  javaType: "java.lang.Character",
  javaClass: String,
  domain: domain("a string of one UTF-16 unit", isCharacter),
  wrap: firstCharacter,
  fromText: firstCharacter,
});

export const CHAR_ARRAY = describe<string[], string>({
  javaType: "char[]",
  javaClass: Array,
  domain: domain(
    "an array of strings of one UTF-16 unit each",
    (value) => Array.isArray(value) && [...value].every(isCharacter),
  ),
  compares: "element by element",
  equals: sameElements,
  copy: (characters) => [...characters],
  unwrap: (characters) => characters.join(""),
  wrap: (text) => text.split(""),
  toText: (characters) => characters.join(""),
  fromText: (text) => text.split(""),
});

export const CHARACTER_ARRAY = { ...CHAR_ARRAY, javaType: "java.lang.Character[]" };

export const CLOB = describe<Clob, string>({
  javaType: "java.sql.Clob",
  javaClass: Clob,
  domain: instancesOf(Clob, "a Clob"),
  ...BY_IDENTITY,
  isLocator: true,
  unwrap: (clob) => clob.getSubString(),
  wrap: (text) => new Clob(text),
  toText: (clob) => clob.getSubString(),
  fromText: (text) => new Clob(text),
});

export const CURRENCY = storedAsText("java.util.Currency", Currency, (code) =>
  Currency.getInstance(code),
);
export const TIME_ZONE = storedAsText("java.util.TimeZone", TimeZone, TimeZone.getTimeZone);
export const UUID_AS_TEXT = storedAsText("java.util.UUID", UUID, UUID.fromString);

// Empty parts are skipped, so "_XX" is read as a language.
export const LOCALE = storedAsText("java.util.Locale", Locale, (text) => {
  const [language = "", country, ...variant] = text.split("_").filter(Boolean);
  return new Locale(language, country, variant.join("_"));
});

export const JAVA_URL = storedAsText("java.net.URL", URL, (text) => {
  try {
    return new URL(text);
  } catch (cause) {
    throw new HibernateException(messageOf(cause), { cause });
  }
});

export const CLASS = describe<JavaClass, string>({
  javaType: "java.lang.Class",
  javaClass: Function,
  domain: domain("a class", (value) => typeof value === "function"),
  unwrap: storedNameOf,
  wrap: classNamed,
  toText: storedNameOf,
  fromText: classNamed,
});

function classNamed(name: string): JavaClass {
  const found = classForName(name);
  if (found) {
    return found;
  }
  throw new HibernateException(`There is no class named ${name}.`);
}
