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

/** Stands for one transaction, from its beginning to its end. */
export type TransactionId = symbol;

/** Where a statement comes from. */
export interface Origin {
  readonly transaction?: TransactionId;
  readonly reason?: Reason;
}

export class TransactionEnded {
  constructor(
    readonly transaction: TransactionId,
    readonly outcome: "committed" | "rolled back",
  ) {}
}

export class StatementSent {
  constructor(
    readonly sql: string,
    readonly parameters: readonly Parameter[],
    readonly dialect: Dialect,
    readonly origin: Origin,
  ) {}
}

export class Note {
  constructor(readonly text: string) {}
}
