import { Fragment, type ReactNode } from "react";
import type { Marked, ShownCell } from "@/lib/runner/report";
import { linesOf, wordsOf, type Span } from "./value-lines";

/** A line this short fits any screen, so it needs no places to break. */
const SHORT_LINE = 24;

function withMarks({ text, marks }: Marked, { start, end }: Span): ReactNode[] {
  const pieces: ReactNode[] = [];
  let position = start;
  for (const [markStart, markEnd] of marks) {
    const from = Math.max(markStart, start);
    const to = Math.min(markEnd, end);
    if (from < to) {
      pieces.push(text.slice(position, from), <mark key={from}>{text.slice(from, to)}</mark>);
      position = to;
    }
  }
  return [...pieces, text.slice(position, end)];
}

/** Only a word that is wider than the whole line is ever broken. */
function Words({ value, line }: { value: Marked; line: Span }): ReactNode {
  if (line.end - line.start <= SHORT_LINE) {
    return withMarks(value, line);
  }
  return wordsOf(value.text, line).map((word) => (
    <span key={word.start} className="inline-block max-w-full indent-0 wrap-anywhere">
      {withMarks(value, word)}
    </span>
  ));
}

/** A sentence that quotes values, which may break where printed values do. */
export function SentenceWithValues({ text }: { text: string }): ReactNode {
  return wordsOf(text, { start: 0, end: text.length }).map(({ start, end }) => (
    <Fragment key={start}>
      {text.slice(start, end)}
      <wbr />
    </Fragment>
  ));
}

/** A value as the report prints it, with an object's fields indented and its differences marked. */
export function PrintedValue({
  text,
  marks = [],
}: {
  text: string;
  marks?: Marked["marks"];
}): ReactNode {
  return linesOf(text).map((line) => (
    <span
      key={line.start}
      className={`block whitespace-pre-wrap across:whitespace-pre ${line.depth > 0 ? "pl-[4ch] -indent-[2ch]" : ""}`}
    >
      <Words value={{ text, marks }} line={line} />
    </span>
  ));
}

/** A cell's content, and the database's word for what it is. */
export function StoredCell({ text, storage }: ShownCell): ReactNode {
  return (
    <span
      data-part="cell"
      className="whitespace-pre-wrap in-data-unwrapped:whitespace-pre across:whitespace-pre"
    >
      <Words value={{ text, marks: [] }} line={{ start: 0, end: text.length }} />
      {storage !== "NULL" && (
        <>
          {" "}
          <small className="text-[0.625rem] whitespace-nowrap text-muted">{storage}</small>
        </>
      )}
    </span>
  );
}
