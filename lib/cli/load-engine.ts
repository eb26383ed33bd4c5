import { readFile } from "node:fs/promises";
import { loadEngine } from "../orm/jdbc/engine";

/** The build puts the wasm file beside the bundles. */
export async function loadBundledEngine(): Promise<void> {
  await loadEngine(new Uint8Array(await readFile(new URL("sqlite.wasm", import.meta.url))).buffer);
}
