// Imported on demand, so that reading a page does not load it.
import { Sandbox } from "@/lib/sandbox/sandbox";
import { fetchAsset } from "../assets";
import { downloadPostgresql } from "./postgresql-download";

/** The one sandbox that all playgrounds of a page share. */
export const sandbox = new Sandbox(async () => {
  const [code, wasm, warmUp] = await Promise.all([
    fetchAsset("worker.js"),
    fetchAsset("sqlite.wasm"),
    fetchAsset("warm-up.txt"),
  ]);
  return { code, wasm, warmUp: new TextDecoder().decode(warmUp) };
}, downloadPostgresql);
