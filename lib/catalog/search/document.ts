import type { Family } from "../../content/families";

/** What search knows of one page. */
export interface SearchDocument {
  readonly path: string;
  readonly title: string;
  /** Shown beside the title. */
  readonly kind: string;
  readonly summary: string;
  /** Breaks ties: how likely it is that this is the page that people want. */
  readonly weight: number;
  /** Names and keys. */
  readonly names: readonly string[];
  /** Short facts that someone may type whole: [what it is, the text]. */
  readonly facts: readonly (readonly [string, string])[];
  /** Sentences: [what they are, the text]. */
  readonly prose: readonly (readonly [string, string])[];
  readonly traits?: {
    readonly family: Family;
    readonly jdbcTypes: readonly string[];
    readonly mutable: boolean;
  };
}

export interface Filters {
  readonly family: string;
  readonly jdbc: string;
  /** "yes", "no", or "" for either. */
  readonly mutable: string;
}

export const NO_FILTERS: Filters = { family: "", jdbc: "", mutable: "" };

export interface Hit {
  readonly document: SearchDocument;
  /** Why it matched. Absent when only filters are set. */
  readonly reason?: {
    readonly label: string;
    readonly before: string;
    readonly match: string;
    readonly after: string;
  };
}
