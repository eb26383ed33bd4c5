import { inspect } from "../java/inspect";
import { clip } from "./limits";
import type { ScriptError } from "./report";

/** The name that a script has in stack traces. */
export const SCRIPT_URL = "typecase-script.ts";

/** A script that cannot be run at all. */
export class CompileError extends Error {
  override name = "SyntaxError";

  constructor(
    message: string,
    readonly line: number | null,
  ) {
    super(message);
  }
}

export function describeError(thrown: unknown): ScriptError {
  if (!(thrown instanceof Error)) {
    return { name: "Thrown", message: clip(inspect(thrown)), line: null };
  }
  return {
    name: clip(String(thrown.name)),
    message: clip(String(thrown.message)),
    line: lineOf(thrown),
  };
}

function lineOf(error: Error): number | null {
  if (error instanceof CompileError) {
    return error.line;
  }
  const line = /typecase-script\.ts:(\d+):\d+\)?$/m.exec(String(error.stack))?.[1];
  return line ? Number(line) : null;
}
