import type { ReactNode } from "react";
import type { Marked, Rows, ScriptError, ShownCell } from "@/lib/runner/report";
import { errorHeading } from "@/lib/runner/summary";
import { Headings, Table } from "../ui/table";

// Drawn, because the site's fonts lack these signs and a search for a system font delays the first paint.
const TICK = "M1.5 6.5l3 3 6-7";
const SIGNS = {
  identical: TICK,
  passed: TICK,
  untested: "M2 6h8",
  equal: "M1.5 4.5q2-2 4.5 0t4.5 0M1.5 8q2-2 4.5 0t4.5 0",
  changed: "M1.5 4h9M1.5 8h9M8 1L4 11",
  failed: "M2 2l8 8M10 2l-8 8",
};

export function Verdict({ verdict }: { verdict: keyof typeof SIGNS }): ReactNode {
  return (
    <span className={`verdict ${verdict}`}>
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d={SIGNS[verdict]} />
      </svg>
      {verdict}
    </span>
  );
}

/** Puts each field of a long object on its own line. Only spaces change, so positions hold. */
function withLineBreaks(text: string): string {
  let depth = 0;
  return text.length < 40 || !text.endsWith("}")
    ? text
    : text.replace(/"(?:\\.|[^"\\])*"|\{ |, |[[({})\]]/g, (token) => {
        if (/^[[({]/.test(token)) {
          depth++;
        } else if (/^[})\]]/.test(token)) {
          depth--;
        }
        return depth === 1 && /^[{,] $/.test(token) ? `${token[0]}\n` : token;
      });
}

export function MarkedText({ text: line, marks }: Marked): ReactNode {
  const text = withLineBreaks(line);
  const pieces = marks.flatMap(([start, end], i) => [
    text.slice(marks[i - 1]?.[1] ?? 0, start),
    <mark key={i}>{text.slice(start, end)}</mark>,
  ]);
  return [...pieces, text.slice(marks.at(-1)?.[1] ?? 0)];
}

export function Cell({ text, storage }: ShownCell): ReactNode {
  return (
    <span className="cell">
      {text}
      {storage !== "NULL" && (
        <>
          {" "}
          <small>{storage}</small>
        </>
      )}
    </span>
  );
}

export function Failure({ error }: { error: ScriptError }): ReactNode {
  return (
    <div className="message bad">
      <strong>{errorHeading(error)}</strong>
      <pre>{error.message}</pre>
    </div>
  );
}

export function Warnings({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text, i) => (
    <p key={i} className="message warn">
      <strong>Warning.</strong> {text}
    </p>
  ));
}

export function More({ count = 0 }: { count?: number }): ReactNode {
  return count > 0 && <p className="muted small">… and {count.toLocaleString("en")} more</p>;
}

export function RowTable({ columns, rows, omitted }: Rows): ReactNode {
  return (
    <>
      <Table className="rows mono">
        <Headings names={columns} />
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j}>
                  <Cell {...cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {rows.length === 0 && <p className="muted small">No rows.</p>}
      <More count={omitted} />
    </>
  );
}
