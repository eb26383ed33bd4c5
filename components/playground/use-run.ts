import { useEffect, useRef, useState } from "react";
import { emptyReport, type Report } from "@/lib/runner/report";
import type { Example } from "@/lib/catalog/site-content";
import type { DraftStore } from "./draft-store";

export interface Result {
  /** The text that was run. */
  readonly source: string;
  readonly report: Report;
  readonly database: Uint8Array | null;
  /** 0 for the result that came with the page. */
  readonly number: number;
}

export interface Runner {
  readonly result: Result | null;
  readonly isRunning: boolean;
  run(): void;
  stop(): void;
}

const NOTICEABLE = 150;
const NOT_LOADED = {
  name: "SandboxError",
  message: "The sandbox could not be downloaded. Check the connection, and reload the page.",
  line: null,
};

export function useRun(example: Example, draft: DraftStore): Runner {
  const [result, setResult] = useState<Result | null>(
    example.report && { source: example.source, report: example.report, database: null, number: 0 },
  );
  const [isRunning, setIsRunning] = useState(false);
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  async function run(): Promise<void> {
    current.current?.abort();
    const controller = new AbortController();
    current.current = controller;
    const { source } = draft;
    // Most runs end sooner, and should make nothing blink.
    const slow = setTimeout(setIsRunning, NOTICEABLE, true);
    draft.markRun(source, true);
    const { report, database, finished } = await import("./page-sandbox")
      .then(({ sandbox }) => sandbox.run(source, example.checks, controller.signal))
      .catch(() => ({ report: emptyReport(NOT_LOADED), database: null, finished: true }));
    clearTimeout(slow);
    if (current.current !== controller) {
      return;
    }
    if (finished) {
      draft.markRun(source, false);
    }
    setResult((last) => ({ source, report, database, number: (last?.number ?? 0) + 1 }));
    setIsRunning(false);
  }

  return { result, isRunning, run: () => void run(), stop: () => current.current?.abort() };
}
