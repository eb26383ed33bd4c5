"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { guidePath } from "@/lib/catalog/paths";
import type { GuidePage } from "@/lib/content/guide";
import { isExerciseSolved, setExerciseSolved, watchProgress } from "@/lib/workspace/progress";
import { Link } from "../ui/link";

export type Lesson = Pick<GuidePage, "slug" | "title" | "point" | "minutes">;

/** Those of `slugs` whose exercise is solved. */
export function useSolved(slugs: readonly string[]): string[] {
  // As text, because React needs a snapshot that stays the same until it changes.
  const read = (): string => slugs.filter(isExerciseSolved).join();
  return useSyncExternalStore(watchProgress, read, () => "")
    .split(",")
    .filter(Boolean);
}

/** The guide's pages, with the exercises that are solved. Without `current`, each page's point too. */
export function Contents({
  lessons,
  current,
}: {
  lessons: readonly Lesson[];
  current?: string;
}): ReactNode {
  const solved = useSolved(lessons.map(({ slug }) => slug));
  const reset = (): void => {
    if (confirm("Mark every exercise as not solved? Your code is kept.")) {
      for (const slug of solved) {
        setExerciseSolved(slug, false);
      }
    }
  };

  return (
    <nav className={current ? "contents" : "contents detailed"} aria-label="Guide contents">
      <ol>
        {lessons.map(({ slug, title, point, minutes }) => (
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
        {solved.length} of {lessons.length} exercises solved
        {solved.length > 0 && (
          <button type="button" onClick={reset}>
            Reset progress
          </button>
        )}
      </p>
    </nav>
  );
}
