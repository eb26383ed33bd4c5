import { fetchAsset } from "../site/assets";
import type { SqlOutcome } from "../runner/database";
import { isTooLarge, SCRIPT_TOO_LARGE } from "../runner/limits";
import { applyStep, emptyReport, type ScriptError, type Step } from "../runner/report";
import type { Outcome } from "../runner/run";
import { Frame, Interruption } from "./frame";
import type { Boot, Reply, Request } from "./protocol";

let spare: Frame | undefined;

async function loadBoot(): Promise<Required<Boot>> {
  const [code, wasm, warmUp] = await Promise.all([
    fetchAsset("worker.js"),
    fetchAsset("sqlite.wasm"),
    fetchAsset("warm-up.txt"),
  ]);
  return { code, wasm, warmUp: new TextDecoder().decode(warmUp) };
}

/** Every request gets a new frame. The next one starts ahead of time, so that nobody waits for it. */
async function ask<T>(
  request: Request,
  signal: AbortSignal,
  receive: (reply: Reply) => T | undefined,
): Promise<T> {
  const boot = await loadBoot().catch(() => {
    throw new Interruption(
      "SandboxError",
      "SQLite could not be downloaded. Check the connection, and press Run again.",
    );
  });
  const frame = spare ?? new Frame({ ...boot, warmUp: undefined });
  spare = undefined;
  try {
    return await frame.ask(request, signal, receive);
  } finally {
    setTimeout(() => (spare ??= new Frame(boot)), 25);
  }
}

function asScriptError(error: unknown): ScriptError {
  const { name, message } = error as Error;
  return { name, message, line: null };
}

/** `finished` is false when the run was cut short. Its report then holds what it had produced. */
export async function run(
  source: string,
  checks: string | undefined,
  signal: AbortSignal,
): Promise<Outcome & { finished: boolean }> {
  if (isTooLarge(source)) {
    return {
      report: emptyReport({ name: "LimitError", message: SCRIPT_TOO_LARGE, line: null }),
      database: null,
      finished: true,
    };
  }
  const report = emptyReport();
  try {
    return await ask({ kind: "run", source, checks }, signal, (reply) => {
      if (reply.kind === "done")
        return {
          report: { ...report, error: reply.error },
          database: reply.database,
          finished: true,
        };
      if (reply.kind === "entry" || reply.kind === "omitted") applyStep(report, reply as Step);
    });
  } catch (error) {
    return { report: { ...report, error: asScriptError(error) }, database: null, finished: false };
  }
}

/** A query that is cut short leaves the database as it was. */
export async function query(
  database: Uint8Array,
  sql: string,
  signal: AbortSignal,
): Promise<SqlOutcome | { error: ScriptError }> {
  try {
    return await ask({ kind: "sql", database, sql }, signal, (reply) =>
      reply.kind === "sql" ? reply : undefined,
    );
  } catch (error) {
    return { error: asScriptError(error) };
  }
}
