import { isDatabaseName, type DatabaseName } from "../jdbc/databases";

/** The database that a script's text asks for with `useDatabase`, as far as that shows without running it. */
export function databaseChosenBy(source: string): DatabaseName | undefined {
  const calls = [...source.matchAll(/^await useDatabase\(\s*["'`](\w+)["'`]\s*\)/gm)];
  const name = calls.at(-1)?.[1];
  return isDatabaseName(name) ? name : undefined;
}
