"use client";

import { createContext, use, type ReactNode } from "react";
import type { ScriptError } from "@/lib/runner/report";
import { errorHeading } from "@/lib/runner/summary";
import { Output } from "../ui/code";
import { Message } from "../ui/message";

/** Shows a line in the editor that the report belongs to. A report with no editor has none. */
export const GoToLine = createContext<((line: number) => void) | undefined>(undefined);

export function Failure({ error }: { error: ScriptError }): ReactNode {
  const goToLine = use(GoToLine);
  const { name, message, line } = error;
  return (
    <Message tone="bad">
      <strong>
        {goToLine && line !== null ? (
          <>
            {name} at{" "}
            <button
              type="button"
              title="Show this line in the editor"
              className="min-h-6 underline underline-offset-2"
              onClick={() => goToLine(line)}
            >
              line {line}
            </button>
          </>
        ) : (
          errorHeading(error)
        )}
      </strong>
      <Output>{message}</Output>
    </Message>
  );
}
