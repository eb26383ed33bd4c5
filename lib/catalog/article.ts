export const FAMILIES = {
  text: "Text",
  number: "Numbers",
  boolean: "Booleans",
  "java-time": "java.time",
  date: "Date and Calendar",
  binary: "Binary",
  uuid: "UUID",
  other: "Other classes",
};
export type Family = keyof typeof FAMILIES;

export interface Pitfall {
  /** Its file in lib/examples/pitfalls. */
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

/** What is written about a type. Backticks mark code, and a type's name in them becomes a link. */
export interface Article {
  readonly family: Family;
  /** One line for lists. */
  readonly summary: string;
  /** What it is for, and when a sibling is the better choice. */
  readonly purpose: string;
  readonly related: readonly string[];
  readonly pitfalls?: readonly Pitfall[];
  /** Where the 3.6 manual is wrong. The entry is also found under `name`. */
  readonly manualErrors?: readonly { readonly text: string; readonly name?: string }[];
  /** Where the model cannot follow the JVM. */
  readonly modelDiffers?: string;
}

export type Articles = Record<string, Article>;
