import * as v from "valibot";
import { MAX_DATABASE_BYTES } from "../runner/limits";
import type { ListName } from "../runner/report";
import { ENTRIES, Rows, ScriptError, Table } from "../runner/report-schema";

export type Request =
  | { readonly kind: "run"; readonly source: string; readonly checks?: string }
  | { readonly kind: "sql"; readonly database: Uint8Array; readonly sql: string };

export interface Boot {
  readonly code: ArrayBuffer;
  readonly wasm: ArrayBuffer;
  /** For a worker that starts ahead of time: a script to run first, so that the engine has compiled what a real run needs. */
  readonly warmUp?: string;
}

const LISTS = Object.keys(ENTRIES) as ListName[];
const Database = v.pipe(
  v.instance(Uint8Array),
  v.check((file) => file.length <= MAX_DATABASE_BYTES),
);

/** What the worker sends. A script runs in there, so the page trusts none of it. */
export const Reply = v.variant("kind", [
  v.object({ kind: v.picklist(["ready", "spent"]) }),
  v.variant(
    "list",
    LISTS.map((list) =>
      v.object({ kind: v.literal("entry"), list: v.literal(list), entry: ENTRIES[list] }),
    ),
  ),
  v.object({ kind: v.literal("omitted"), list: v.picklist(LISTS), count: v.number() }),
  v.object({
    kind: v.literal("done"),
    error: v.nullable(ScriptError),
    database: v.nullable(Database),
  }),
  v.object({
    kind: v.literal("sql"),
    rows: v.nullable(Rows),
    changed: v.number(),
    notes: v.array(ENTRIES.notes),
    error: v.nullable(ScriptError),
    tables: v.array(Table),
    database: Database,
  }),
]);
export type Reply = v.InferOutput<typeof Reply>;
