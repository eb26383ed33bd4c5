// What the experiments give back to a script.
import type { Cell } from "../jdbc/types";

/** `equal` is a value that came back different, which the type's own equality accepts. */
export type Verdict = "identical" | "equal" | "changed" | "failed";

/** One value's way into the database and back. */
export interface Trip<T = unknown> {
  /** The value that was saved. */
  readonly value: T | null;
  /** What the database holds, column by column. An INTEGER is a bigint. */
  readonly cells: readonly Cell[];
  /** Null when the trip failed. */
  readonly loaded: T | null;
  /** How `loaded` compares with `value`. */
  readonly verdict: Verdict;
  /** What a database that enforces the column's size would do. */
  readonly warnings: readonly string[];
  /** Why the trip failed. */
  readonly error?: Error;
}

/** What a type made of one stored row: `loaded`, or else `error`. */
export interface StoredRead<T = unknown> {
  /** The row as it was given. */
  readonly stored: unknown;
  /** The value that the type built from it. */
  readonly loaded?: T | null;
  /** What the type threw instead. */
  readonly error?: Error;
}

/** The rules of `checkType`. `property order` applies to a `CompositeUserType` only. */
export type Rule =
  | "round trip"
  | "columns"
  | "equals"
  | "hashCode"
  | "deepCopy"
  | "phantom update"
  | "lost update"
  | "assemble"
  | "replace"
  | "property order";

/** The outcome of one rule. */
export interface Finding {
  /** The rule's name. */
  readonly rule: Rule;
  /** What the rule asks for. */
  readonly description: string;
  /** False when the type breaks the rule. */
  readonly passed: boolean;
  /** For a failure: the values and the SQL that show it. */
  readonly evidence?: string;
  /** For a failure: what to change. */
  readonly fix?: string;
  /** For a failure: the type's method that is at fault, where that can be told. */
  readonly method?: string;
  /** For a failure that only follows from another: that rule. */
  readonly cause?: Rule;
  /** Why the rule could not be tried. It then has `passed` true, and a report counts it apart. */
  readonly untested?: string;
  /** Values near the samples that do not come back. They are no failure, since the type may rule them out. */
  readonly cautions?: readonly string[];
}
