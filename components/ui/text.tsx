import type { ReactNode } from "react";
import { entryPath } from "@/lib/site/urls";
import { Link } from "./link";

/** Text in which backticks mark code. Code that is one of `linked` leads to that entry. */
export function Text({
  children,
  linked = [],
}: {
  children: string;
  linked?: readonly string[];
}): ReactNode {
  return children.split("`").map((part, i) => {
    if (i % 2 === 0) return part;
    return linked.includes(part) ? (
      <Link key={i} href={entryPath(part)}>
        <code>{part}</code>
      </Link>
    ) : (
      <code key={i}>{part}</code>
    );
  });
}
