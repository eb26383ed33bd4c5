import { Channel } from "./channel";
import type { Connection } from "./jdbc/connection";
import type { Parameter } from "./jdbc/prepared-statement";

/** Why a statement was sent. */
export type Reason =
  | { readonly kind: "changes"; readonly changes: readonly Change[] }
  | { readonly kind: "text"; readonly text: string };

export interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

export interface StatementEvent {
  readonly kind: "statement";
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  readonly reason?: Reason;
}

type OrmEvent =
  | StatementEvent
  | { readonly kind: "note"; readonly text: string }
  | { readonly kind: "database"; readonly connection: Connection };

export const ormEvents = new Channel<OrmEvent>();

export function note(text: string): void {
  ormEvents.emit({ kind: "note", text });
}
