import { readFile } from "node:fs/promises";
import { loadSqlite } from "../databases/sqlite";
import type { Database } from "../jdbc/driver";

/** The build puts the wasm file beside the bundles. */
export async function loadBundledSqlite(): Promise<Database> {
  const wasm = await readFile(new URL("sqlite.wasm", import.meta.url));
  return loadSqlite(new Uint8Array(wasm).buffer);
}
