import type { ReactNode } from "react";
import { EXERCISES } from "@/lib/examples/exercises";
import { GUIDE } from "@/lib/guide/pages";
import { loadExample } from "@/lib/site/load-content";
import { guidePath } from "@/lib/site/urls";
import { Link } from "../ui/link";
import { Exercise } from "./exercise";
import { Contents } from "./progress";

export function GuidePage({ slug, children }: { slug: string; children: ReactNode }): ReactNode {
  const at = GUIDE.findIndex((page) => page.slug === slug);
  const [previous, { title, point }, next] = [GUIDE[at - 1], GUIDE[at], GUIDE[at + 1]];
  const { task, hint } = EXERCISES[slug];
  const { source, tokens } = loadExample(`solutions/${slug}`);

  return (
    <div className="lesson">
      <Contents current={slug} />
      <article className="prose">
        <p className="small muted">
          <Link href="/guide/">Guide</Link> / {at + 1} of {GUIDE.length}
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
