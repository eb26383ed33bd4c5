import { fetchAsset } from "../site/assets";
import type { SqlOutcome } from "../runner/database";
import { isTooLarge, SCRIPT_TOO_LARGE } from "../runner/limits";
import { applyStep, emptyReport, type ScriptError, type Step } from "../runner/report";
import type { Outcome } from "../runner/run";
import { Frame, Interruption } from "./frame";
import type { Boot, Reply, Request } from "./protocol";

const AFTER_PAINT = 50;

let spare: Frame | undefined;
/** Settles when the last frame that answered is either the spare again, or gone. */
let returning: Promise<void> | undefined;

async function loadBoot(warmsUp: boolean): Promise<Boot> {
  try {
    const [code, wasm, warmUp] = await Promise.all([
      fetchAsset("worker.js"),
      fetchAsset("sqlite.wasm"),
      fetchAsset("warm-up.txt"),
    ]);
    return { code, wasm, warmUp: warmsUp ? new TextDecoder().decode(warmUp) : undefined };
  } catch {
    throw new Interruption(
      "SandboxError",
      "SQLite could not be downloaded. Check the connection, and press Run again.",
    );
  }
}

async function ask<T>(
  request: Request,
  signal: AbortSignal,
  receive: (reply: Reply) => T | undefined,
): Promise<T> {
  await returning;
  const frame = spare ?? new Frame(loadBoot(false));
  spare = undefined;
  try {
    const answer = await frame.ask(request, signal, receive);
    returning = frame
      .isReusable()
      .then((isReusable) => (isReusable && !spare ? void (spare = frame) : retire(frame)));
    return answer;
  } catch (error) {
    retire(frame);
    throw error;
  }
}

/** The whole frame goes, because a worker that is told to stop can spin on. The next one starts ahead of time. */
function retire(frame: Frame): void {
  setTimeout(async () => {
    const boot = await loadBoot(true).catch(() => undefined);
    if (boot) spare ??= new Frame(Promise.resolve(boot));
  }, AFTER_PAINT);
  frame.remove();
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
