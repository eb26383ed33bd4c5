import { Fragment, type ReactNode } from "react";
import type { Code, TokenKind } from "@/lib/catalog/site-content";

const COLOURS: Record<TokenKind, string> = {
  keyword: "text-keyword",
  string: "text-string",
  number: "text-number",
  comment: "text-comment",
  name: "font-semibold",
};

export function Highlighted({ source, tokens }: Code): ReactNode {
  const pieces = tokens.flatMap(([start, end, kind], i) => [
    source.slice(tokens[i - 1]?.[1] ?? 0, start),
    <span key={start} className={COLOURS[kind]}>
      {source.slice(start, end)}
    </span>,
  ]);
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
    <pre
      className="max-h-110 overflow-auto rounded-md border bg-surface px-3 py-2 text-ui print:max-h-none print:text-2xs print:whitespace-pre-wrap"
      tabIndex={0}
    >
      {typeof code === "string" ? <code>{code}</code> : <Highlighted {...code} />}
    </pre>
  );
}

/** Output, which wraps where code would scroll. */
export function Output({ children }: { children: ReactNode }): ReactNode {
  return <pre className="min-h-lh text-xs/4.5 wrap-anywhere whitespace-pre-wrap">{children}</pre>;
}

/** For paper, on which an error's "line 19" cannot be clicked. */
export function NumberedCode({ source }: { source: string }): ReactNode {
  return (
    <ol
      data-part="printed-code"
      className="hidden list-decimal py-2 pr-3 pl-10 font-mono text-2xs whitespace-pre-wrap marker:text-comment print:block"
    >
      {source
        .trimEnd()
        .split("\n")
        .map((line, i) => (
          <li key={i}>{line || " "}</li>
        ))}
    </ol>
  );
}

/** A long name or declaration, which wraps after a dot or a bracket and not inside a word. */
export function WrappingCode({
  children,
  className,
}: {
  children: string;
  className?: string;
}): ReactNode {
  return (
    <code className={className}>
      {children.split(/(?<=[.(])/).map((piece, i) => (
        <Fragment key={i}>
          {i > 0 && <wbr />}
          {piece}
        </Fragment>
      ))}
    </code>
  );
}
