import { isTooLarge, SCRIPT_TOO_LARGE } from "../runner/limits";
import { applyStep, emptyReport, type ScriptError, type Step } from "../runner/report";
import type { Outcome } from "../runner/run";
import type { SqlOutcome } from "../runner/tables";
import { Frame, Interruption } from "./frame";
import type { Boot, Reply, Request } from "./protocol";

// A new frame takes a core, so it starts once the result of the last run has been drawn.
const SPARE_DELAY = 50;

/** Runs scripts and SQL in frames. It keeps one spare, and reuses a frame that a script left as it was. */
export class Sandbox {
  #spare: Frame | undefined;
  /** Settles when the last frame that answered is either the spare again, or gone. */
  #returning: Promise<void> | undefined;

  /** `download` gets the runner's files. It is called for every new frame. */
  constructor(private readonly download: () => Promise<Required<Boot>>) {}

  /** `finished` is false when the run was cut short. Its report then holds what it had produced. */
  async run(
    source: string,
    checks: string | undefined,
    signal: AbortSignal,
  ): Promise<Outcome & { finished: boolean }> {
    if (isTooLarge(source)) {
      const error = { name: "LimitError", message: SCRIPT_TOO_LARGE, line: null };
      return { report: emptyReport(error), database: null, finished: true };
    }
    const report = emptyReport();
    try {
      const { error, database } = await this.#ask(
        { kind: "run", source, checks },
        signal,
        (reply) => {
          if (reply.kind === "entry" || reply.kind === "omitted") {
            applyStep(report, reply as Step);
          }
          return reply.kind === "done" ? reply : undefined;
        },
      );
      return { report: { ...report, error }, database, finished: true };
    } catch (error) {
      return {
        report: { ...report, error: asScriptError(error) },
        database: null,
        finished: false,
      };
    }
  }

  /** A query that is cut short leaves the database as it was. */
  async query(
    database: Uint8Array,
    sql: string,
    signal: AbortSignal,
  ): Promise<SqlOutcome | { error: ScriptError }> {
    try {
      return await this.#ask({ kind: "sql", database, sql }, signal, (reply) =>
        reply.kind === "sql" ? reply : undefined,
      );
    } catch (error) {
      return { error: asScriptError(error) };
    }
  }

  async #ask<T>(
    request: Request,
    signal: AbortSignal,
    receive: (reply: Reply) => T | undefined,
  ): Promise<T> {
    await this.#returning;
    const frame = this.#spare ?? new Frame(this.#bootAtOnce());
    this.#spare = undefined;
    try {
      const answer = await frame.ask(request, signal, receive);
      this.#returning = this.#takeBack(frame);
      return answer;
    } catch (error) {
      this.#retire(frame);
      throw error;
    }
  }

  /** With no warm-up, because someone is waiting. */
  async #bootAtOnce(): Promise<Boot> {
    try {
      return { ...(await this.download()), warmUp: undefined };
    } catch {
      throw new Interruption(
        "SandboxError",
        "SQLite could not be downloaded. Check the connection, and press Run again.",
      );
    }
  }

  async #takeBack(frame: Frame): Promise<void> {
    if ((await frame.isReusable()) && !this.#spare) {
      this.#spare = frame;
    } else {
      this.#retire(frame);
    }
  }

  /** The whole frame goes, because a worker that is told to stop can spin on. The next one starts ahead of time. */
  #retire(frame: Frame): void {
    frame.remove();
    setTimeout(async () => {
      const boot = await this.download().catch(() => undefined);
      if (boot) {
        this.#spare ??= new Frame(Promise.resolve(boot));
      }
    }, SPARE_DELAY);
  }
}

function asScriptError(error: unknown): ScriptError {
  const { name, message } = error as Error;
  return { name, message, line: null };
}
