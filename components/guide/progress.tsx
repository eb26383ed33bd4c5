"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { GUIDE } from "@/lib/guide/pages";
import { guidePath } from "@/lib/site/urls";
import { isExerciseSolved, setExerciseSolved, watchProgress } from "@/lib/workspace/progress";
import { Link } from "../ui/link";

export function useSolved(): string[] {
  const read = (): string =>
    GUIDE.map(({ slug }) => slug)
      .filter(isExerciseSolved)
      .join();
  return useSyncExternalStore(watchProgress, read, () => "")
    .split(",")
    .filter(Boolean);
}

/** The guide's pages, with the exercises that are solved. Without `current`, each page's point too. */
export function Contents({ current }: { current?: string }): ReactNode {
  const solved = useSolved();
  const reset = (): void => {
    if (confirm("Mark every exercise as not solved? Your code is kept."))
      for (const slug of solved) setExerciseSolved(slug, false);
  };

  return (
    <nav className={current ? "contents" : "contents detailed"} aria-label="Guide contents">
      <ol>
        {GUIDE.map(({ slug, title, point, minutes }) => (
          <li key={slug}>
            <Link href={guidePath(slug)} aria-current={slug === current ? "page" : undefined}>
              {title}
            </Link>
            {solved.includes(slug) && (
              <span className="solved">
                {" "}
                <span aria-hidden="true">✓</span>
                <span className={current ? "visually-hidden" : undefined}> solved</span>
              </span>
            )}
            {!current && (
              <p className="muted">
                {point} <span className="badge">{minutes} min</span>
              </p>
            )}
          </li>
        ))}
      </ol>
      <p className="row small muted">
        {solved.length} of {GUIDE.length} exercises solved
        {solved.length > 0 && (
          <button type="button" onClick={reset}>
            Reset progress
          </button>
        )}
      </p>
    </nav>
  );
}
