import { toHex } from "./bytes";
import { Calendar } from "./calendar";
import { fraction, offsetText, wallClock } from "./date-text";
import { classOf } from "./java-class";
import { leafOf } from "./leaves";
import { fieldsOf, isObject } from "./structure";
import { TimeZone } from "./time-zone";
import { nanosOf, Timestamp } from "./timestamp";

const MAX_TEXT = 300;
const MAX_BYTES = 48;
const MAX_PARTS = 200;
const MAX_DEPTH = 8;
const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** A value as one line in which no two kinds of value look alike. Long ones end in "and N more". */
export function inspect(root: unknown, zone: TimeZone = TimeZone.getDefault()): string {
  const ancestors: object[] = [];
  let budget = MAX_PARTS;

  function print(value: unknown): string {
    if (!isObject(value)) {
      return primitive(value);
    }
    const whole = leaf(value, zone);
    if (whole !== undefined) {
      return whole;
    }
    const name = classOf(value) === Object ? "" : classOf(value).name;
    if (ancestors.includes(value)) {
      return `[Circular ${name || "Object"}]`;
    }
    if (ancestors.length >= MAX_DEPTH) {
      return `[${name || "Object"} …]`;
    }
    ancestors.push(value);
    const text = container(value, name);
    ancestors.pop();
    return text;
  }

  function container(value: object, name: string): string {
    if (Array.isArray(value)) {
      return `[${list(value, value.length, print)}]`;
    }
    let inner: string;
    if (value instanceof Set) {
      inner = list(value, value.size, print);
    } else if (value instanceof Map) {
      inner = list(value, value.size, ([key, part]) => `${print(key)} => ${print(part)}`);
    } else {
      const fields = fieldsOf(value);
      inner = list(fields, fields.length, ([key, part]) => `${fieldName(key)}: ${print(part)}`);
    }
    return `${name} ${inner ? `{ ${inner} }` : "{}"}`.trimStart();
  }

  function list<T>(parts: Iterable<T>, count: number, show: (part: T) => string): string {
    const shown: string[] = [];
    for (const part of parts) {
      if (budget-- <= 0) {
        break;
      }
      shown.push(show(part));
    }
    return (shown.length < count ? [...shown, `… and ${count - shown.length} more`] : shown).join(
      ", ",
    );
  }

  return print(root);
}

function primitive(value: unknown): string {
  if (typeof value === "string") {
    return quote(value);
  }
  if (typeof value === "bigint") {
    return `${value}n`;
  }
  if (typeof value === "function") {
    return `${/^class|native code/.test(String(value)) ? "class" : "function"} ${value.name}`.trim();
  }
  return Object.is(value, -0) ? "-0" : String(value);
}

function leaf(value: object, defaultZone: TimeZone): string | undefined {
  if (value instanceof Uint8Array) {
    return bytes(value);
  }
  if (value instanceof Error) {
    return `${value.name}: ${value.message}`;
  }
  if (value instanceof Date) {
    return `${value instanceof Timestamp ? "Timestamp" : "Date"}(${moment(value, defaultZone)})`;
  }
  if (value instanceof Calendar) {
    const zone = value.getTimeZone();
    return `Calendar(${moment(value.getTime(), zone)}${zone.getID() === "UTC" ? "" : ` ${zone}`})`;
  }
  const found = leafOf(value);
  if (found?.kind === "Clob") {
    return `Clob(${quote(found.text)})`;
  }
  return (
    found &&
    `${found.kind}(${visible(found.text.slice(0, MAX_TEXT))}${more(found.text.length - MAX_TEXT)})`
  );
}

function moment(date: Date, zone: TimeZone): string {
  if (Number.isNaN(date.getTime())) {
    return "invalid";
  }
  const { day, time } = wallClock(date.getTime(), zone);
  const offset = zone.getOffset(date.getTime());
  return `${day} ${time}${fraction(nanosOf(date))} ${offset === 0 ? "UTC" : offsetText(offset)}`;
}

function bytes(value: Uint8Array): string {
  return `x'${toHex(value.subarray(0, MAX_BYTES))}'${more(value.length - MAX_BYTES)}`;
}

function quote(text: string): string {
  return visible(JSON.stringify(text.slice(0, MAX_TEXT))) + more(text.length - MAX_TEXT);
}

function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const hex = character.codePointAt(0)!.toString(16).padStart(4, "0");
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`;
  });
}

function fieldName(name: string): string {
  return /^[a-z_$][\w$]*(\(\))?$/i.test(name) ? name : quote(name);
}

function more(count: number): string {
  return count > 0 ? `… and ${count} more` : "";
}
