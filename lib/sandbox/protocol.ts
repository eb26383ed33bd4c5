import * as v from "valibot";
import type { PostgresqlFiles } from "../databases/postgresql/instance";
import type { DatabaseName } from "../jdbc/databases";
import { MAX_DATABASE_BYTES } from "../runner/limits";
import type { ListName } from "../runner/report";
import { DatabaseChoice, ENTRIES, Rows, ScriptError, Table } from "../runner/report-schema";

export type Request =
  | {
      readonly kind: "run";
      readonly engine: DatabaseName;
      readonly source: string;
      readonly checks?: string;
    }
  | {
      readonly kind: "sql";
      readonly engine: DatabaseName;
      readonly database: Uint8Array;
      readonly sql: string;
    };

/** PGlite as a script that ends in its exports, and PostgreSQL's files. All are in gzip's format. */
export type PostgresqlBoot = PostgresqlFiles & { readonly "library.js": ArrayBuffer };

export interface Boot {
  readonly code: ArrayBuffer;
  readonly wasm: ArrayBuffer;
  /** For a worker that starts ahead of time: a script to run first, so that the engine has compiled what a real run needs. */
  readonly warmUp?: string;
  /** Every worker has SQLite. One that is given these has PostgreSQL too. */
  readonly postgresql?: PostgresqlBoot;
}

const LISTS = Object.keys(ENTRIES) as ListName[];
const Database = v.pipe(
  v.instance(Uint8Array),
  v.check((file) => file.length <= MAX_DATABASE_BYTES),
);

/** What the worker sends. A script runs in there, so the page trusts none of it. */
export const Reply = v.variant("kind", [
  v.object({ kind: v.picklist(["ready", "spent"]) }),
  // The script called useDatabase, in a worker that has no PostgreSQL.
  v.object({ kind: v.literal("needs postgresql") }),
  v.object({ kind: v.literal("failed"), error: ScriptError }),
  v.variant(
    "list",
    LISTS.map((list) =>
      v.object({ kind: v.literal("entry"), list: v.literal(list), entry: ENTRIES[list] }),
    ),
  ),
  v.object({ kind: v.literal("omitted"), list: v.picklist(LISTS), count: v.number() }),
  v.object({
    kind: v.literal("done"),
    engine: DatabaseChoice,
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
