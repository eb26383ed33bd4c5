"use client";

import { useEffect, useId, useState, type ComponentProps, type ReactNode } from "react";
import { Chevron } from "../ui/icon";
import { Link } from "../ui/link";

export interface Anchor {
  readonly id: string;
  readonly title: string;
}

/** A page with its contents always in sight: beside it, or on a narrow screen in a bar above it. */
export function WithContents({
  label,
  summary,
  contents,
  children,
}: {
  label: string;
  summary: string;
  contents: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const listId = useId();
  return (
    <div className="grid-cols-[11.5rem_minmax(0,1fr)] items-start gap-8 xl:grid print:block">
      <nav
        aria-label={label}
        className="sticky top-0 z-10 bg-page text-ui max-xl:-mx-gutter max-xl:-mt-4 max-xl:mb-4 max-xl:border-b max-xl:px-gutter md:max-xl:-mt-6 xl:top-4 noscript:max-xl:static print:hidden"
      >
        <button
          type="button"
          aria-expanded={isOpen}
          aria-controls={listId}
          className="flex min-h-10 w-full items-center gap-1.5 text-left text-muted xl:hidden"
          onClick={() => setIsOpen(!isOpen)}
        >
          <Chevron isOpen={isOpen} /> <span className="font-medium text-ink">Contents</span>{" "}
          {summary}
        </button>
        <div
          id={listId}
          className={`max-h-[calc(100dvh-3rem)] overflow-y-auto pb-3 xl:block noscript:block ${isOpen ? "" : "hidden"}`}
          onClick={({ target }) => (target as Element).closest("a") && setIsOpen(false)}
        >
          {contents}
        </div>
      </nav>
      {children}
    </div>
  );
}

export function ContentsLink(props: ComponentProps<"a">): ReactNode {
  return (
    <Link
      className="block py-1 text-muted no-underline -outline-offset-2 hover:text-accent aria-[current]:font-semibold aria-[current]:text-accent"
      {...props}
    />
  );
}

/** Links to the headings of this page, with the one that is being read marked. */
export function Headings({ anchors }: { anchors: readonly Anchor[] }): ReactNode {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const isPassed = ({ id }: Anchor): boolean =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < innerHeight / 4;
    const update = (): void => setCurrent(anchors.findLast(isPassed)?.id);
    update();
    addEventListener("scroll", update, { passive: true });
    return () => removeEventListener("scroll", update);
  }, [anchors]);

  return (
    <ul className="border-l pl-3">
      {anchors.map(({ id, title }) => (
        <li key={id}>
          <ContentsLink href={`#${id}`} aria-current={id === current ? "location" : undefined}>
            {title}
          </ContentsLink>
        </li>
      ))}
    </ul>
  );
}
