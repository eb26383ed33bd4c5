import { inspect } from "../java/inspect";
import type { Entry } from "./report";

type Level = Entry<"console">["level"];

/** A string is printed as it is, and `%s`, `%d`, `%o` and the like are filled in. */
export function formatLine(values: readonly unknown[]): string {
  const plain = (value: unknown): string => (typeof value === "string" ? value : inspect(value));
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) {
    return values.map(plain).join(" ");
  }
  const filled = first.replace(/%([sdifoOj])/g, (mark, letter) => {
    if (rest.length === 0) {
      return mark;
    }
    return letter === "s" ? String(rest.shift()) : inspect(rest.shift());
  });
  return [filled, ...rest.map(plain)].join(" ");
}

export function createConsole(print: (level: Level, values: unknown[]) => void): object {
  const at =
    (level: Level) =>
    (...values: unknown[]): void =>
      print(level, values);
  const log = at("log");
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  return {
    ...Object.fromEntries(
      ["log", "info", "debug", "dir", "table", "trace", "group", "groupCollapsed"].map((name) => [
        name,
        log,
      ]),
    ),
    warn: at("warn"),
    error: at("error"),
    assert: (holds: unknown, ...values: unknown[]) =>
      void (holds || print("error", ["Assertion failed", ...values])),
    count: (label = "default") =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeEnd: (label = "default") =>
      log(`${label}: ${(performance.now() - (starts.get(label) ?? NaN)).toFixed(1)} ms`),
    groupEnd() {},
    clear() {},
  };
}
