"use client";

import { useState, type ReactNode } from "react";
import type { Code, Example } from "@/lib/catalog/site-content";
import type { Prose } from "@/lib/content/prose";
import type { Report } from "@/lib/runner/report";
import { isSolved } from "@/lib/runner/summary";
import { setExerciseSolved } from "@/lib/workspace/progress";
import { DraftStore } from "../playground/draft-store";
import { Playground } from "../playground/playground";
import { SPLIT_BESIDE_CONTENTS } from "../playground/split";
import { CodeBlock } from "../ui/code";
import { Button } from "../ui/controls";
import { Paragraph } from "../ui/paragraph";
import { Solved, useSolved } from "./progress";

interface ExerciseProps {
  readonly slug: string;
  readonly task: Prose;
  readonly hint: Prose;
  readonly starter: Example;
  readonly solution: Code;
}

/** Printed only if the reader has opened it. */
function Spoiler({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="print:not-open:hidden">
      <summary className="mb-1 font-semibold">{title}</summary>
      {children}
    </details>
  );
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
    <section data-part="exercise" className="mt-4 flex flex-col gap-3.5 border-t pt-5.5">
      <div className="flex flex-wrap items-center gap-2">
        <h2 id="exercise">Exercise</h2>
        <span aria-live="polite">
          {(isDone || isUnsaved) && (
            <Solved>Solved{isUnsaved && ", but this browser cannot save your progress"}</Solved>
          )}
        </span>
      </div>
      <p className="max-w-prose">
        <Paragraph prose={task} />
      </p>
      <Playground
        tabs={[{ label: "Your answer", example: starter }]}
        split={SPLIT_BESIDE_CONTENTS}
        onReport={onReport}
      />
      <Spoiler title="Hint">
        <p className="max-w-prose">
          <Paragraph prose={hint} />
        </p>
      </Spoiler>
      <Spoiler title="Solution">
        <Button className="mb-2" onClick={() => DraftStore.of(starter).replace(solution.source)}>
          Load in the editor
        </Button>
        <CodeBlock code={solution} />
      </Spoiler>
    </section>
  );
}
