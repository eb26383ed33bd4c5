import { classOf } from "../java/java-class";
import { leafOf } from "../java/leaves";
import { reachable } from "../java/structure";
import type { Session } from "../orm/session/session";
import type { Type } from "../orm/types/type";
import { attempt } from "./attempt";
import { storedForm } from "./checks/subject";

/**
 * For a value whose state is private, so that two can look alike and not be. It has changed when the
 * type's own equality says so, and the two are also stored differently.
 */
export function hasHiddenChange(
  type: Type,
  session: Session,
  value: unknown,
  loaded: unknown,
): boolean {
  const isPrivate = (part: object): boolean => !leafOf(part) && String(classOf(part)).includes("#");
  if (![...reachable(value).keys()].some(isPrivate)) {
    return false;
  }
  const cellsOfEach = (): string[] =>
    [value, loaded].map((each) => storedForm(type, each, session).join());
  return (
    attempt(() => !type.isEqual(value, loaded) && new Set(cellsOfEach()).size > 1).value ?? false
  );
}
