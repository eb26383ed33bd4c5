import type { ReactNode } from "react";
import type { Code } from "@/lib/catalog/site-content";

export function Highlighted({ source, tokens }: Code): ReactNode {
  const pieces = tokens.flatMap(([start, end, kind], i) => {
    const before = source.slice(tokens[i - 1]?.[1] ?? 0, start);
    return [
      before,
      <span key={start} className={kind}>
        {source.slice(start, end)}
      </span>,
    ];
  });
  return (
    <code>
      {pieces}
      {source.slice(tokens.at(-1)?.[1] ?? 0)}
    </code>
  );
}

/** Focusable, so that a keyboard can scroll it. */
export function CodeBlock({ code }: { code: Code | string }): ReactNode {
  return (
    <pre className="code-block" tabIndex={0}>
      {typeof code === "string" ? <code>{code}</code> : <Highlighted {...code} />}
    </pre>
  );
}
