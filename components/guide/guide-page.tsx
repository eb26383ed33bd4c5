import type { ReactNode } from "react";
import { loadExample } from "@/components/load-content";
import { guidePath } from "@/lib/catalog/paths";
import { loadContent, loadLessons } from "../load-content";
import { Link } from "../ui/link";
import { Exercise } from "./exercise";
import { Contents } from "./progress";

export function LessonPage({ slug, children }: { slug: string; children: ReactNode }): ReactNode {
  const { guide } = loadContent();
  const at = guide.findIndex((page) => page.slug === slug);
  const {
    title,
    point,
    exercise: { task, hint },
  } = guide[at];
  const previous = guide[at - 1];
  const next = guide[at + 1];
  const { source, tokens } = loadExample(`solutions/${slug}`);

  return (
    <div className="lesson">
      <Contents lessons={loadLessons()} current={slug} />
      <article className="prose">
        <p className="small muted">
          <Link href="/guide/">Guide</Link> / {at + 1} of {guide.length}
        </p>
        <h1>{title}</h1>
        <p className="point">{point}</p>
        {children}
        <Exercise
          slug={slug}
          task={task}
          hint={hint}
          starter={loadExample(`exercises/${slug}`)}
          solution={{ source, tokens }}
        />
        <nav className="turn" aria-label="Previous and next page">
          {previous && (
            <Link rel="prev" href={guidePath(previous.slug)}>
              <small>Previous</small> {previous.title}
            </Link>
          )}
          {next ? (
            <Link rel="next" href={guidePath(next.slug)}>
              <small>Next</small> {next.title}
            </Link>
          ) : (
            <Link rel="next" href="/playground/">
              <small>Next</small> Write a type of your own
            </Link>
          )}
        </nav>
      </article>
    </div>
  );
}
