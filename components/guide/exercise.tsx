"use client";

import { useState, type ReactNode } from "react";
import type { Code, Example } from "@/lib/catalog/site-content";
import type { Prose } from "@/lib/content/prose";
import type { Report } from "@/lib/runner/report";
import { isSolved } from "@/lib/runner/summary";
import { setExerciseSolved } from "@/lib/workspace/progress";
import { DraftStore } from "../playground/draft-store";
import { Playground } from "../playground/playground";
import { CodeBlock } from "../ui/code";
import { Paragraph } from "../ui/paragraph";
import { useSolved } from "./progress";

interface ExerciseProps {
  readonly slug: string;
  readonly task: Prose;
  readonly hint: Prose;
  readonly starter: Example;
  readonly solution: Code;
}

export function Exercise({ slug, task, hint, starter, solution }: ExerciseProps): ReactNode {
  const isDone = useSolved([slug]).length > 0;
  const [isUnsaved, setIsUnsaved] = useState(false);

  function onReport(report: Report): void {
    // A solved draft runs again on every visit, which must not undo a reset of the progress.
    if (isSolved(report) && DraftStore.of(starter).wasTouched) {
      setIsUnsaved(setExerciseSolved(slug, true) !== undefined);
    }
  }

  return (
    <section className="exercise">
      <div className="row">
        <h2 id="exercise">Exercise</h2>
        <span aria-live="polite">
          {(isDone || isUnsaved) && (
            <span className="solved">
              ✓ Solved{isUnsaved && ", but this browser cannot save your progress"}
            </span>
          )}
        </span>
      </div>
      <p>
        <Paragraph prose={task} />
      </p>
      <Playground tabs={[{ label: "Your answer", example: starter }]} onReport={onReport} />
      <details>
        <summary>Hint</summary>
        <p>
          <Paragraph prose={hint} />
        </p>
      </details>
      <details>
        <summary>Solution</summary>
        <p>
          <button type="button" onClick={() => DraftStore.of(starter).replace(solution.source)}>
            Load in the editor
          </button>
        </p>
        <CodeBlock code={solution} />
      </details>
    </section>
  );
}
