import initSqlJs, { type Database, type SqlJsStatic } from "sql.js";
import { addFunctions } from "./sql-functions";

let engine: SqlJsStatic | undefined;

/** Must finish before a database is opened. Without bytes, sql.js reads its own wasm file. */
export async function loadEngine(wasmBinary?: ArrayBuffer): Promise<void> {
  engine ??= await initSqlJs(wasmBinary ? { wasmBinary } : {});
}

export function openDatabase(file?: Uint8Array): Database {
  if (!engine) throw new Error("SQLite is not loaded: call loadEngine first.");
  const database = new engine.Database(file);
  database.run(
    "pragma foreign_keys = on; pragma case_sensitive_like = on; pragma journal_mode = memory",
  );
  addFunctions(database);
  return database;
}
