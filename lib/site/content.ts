import type { Entry, TypeFacts } from "../catalog/entries";
import type { SearchDocument } from "../catalog/search/document";
import type { Report } from "../runner/report";

export type TokenKind = "keyword" | "string" | "number" | "comment";

export interface Code {
  readonly source: string;
  readonly tokens: readonly (readonly [start: number, end: number, kind: TokenKind])[];
}

/** A script with its result, both made at build time. */
export interface Example extends Code {
  readonly id: string;
  readonly checks?: string;
  /** Null for a script from a link, which must not run until the visitor says so. */
  readonly report: Report | null;
}

export interface ApiItem {
  readonly name: string;
  readonly signature: string;
  readonly description: string;
  readonly example?: Code;
  readonly members: readonly Pick<ApiItem, "signature" | "description">[];
}

/** All that the pages draw. scripts/build/content.ts writes it. */
export interface Content {
  readonly entries: readonly Entry[];
  readonly typeFacts: readonly TypeFacts[];
  readonly examples: Readonly<Record<string, Example>>;
  readonly siblings: readonly { readonly id: string; readonly title: string }[];
  readonly java: Readonly<Record<string, Code>>;
  /** The entries that each guide page links to. */
  readonly guideLinks: Readonly<Record<string, readonly string[]>>;
  readonly api: readonly { readonly title: string; readonly items: readonly ApiItem[] }[];
  readonly search: readonly SearchDocument[];
}
