import type { Dialect } from "../jdbc/dialect";
import type { Parameter } from "../jdbc/prepared-statement";

/** Why a statement was sent. */
export type Reason =
  | { readonly kind: "changes"; readonly changes: readonly Change[] }
  | { readonly kind: "text"; readonly text: string };

export interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

export class StatementSent {
  constructor(
    readonly sql: string,
    readonly parameters: readonly Parameter[],
    readonly dialect: Dialect,
    readonly reason?: Reason,
  ) {}
}

export class Note {
  constructor(readonly text: string) {}
}
