import type { ReactNode } from "react";
import type { Marked, Rows, ScriptError, ShownCell } from "@/lib/runner/report";
import { errorHeading } from "@/lib/runner/summary";
import { Headings, Table } from "../ui/table";

const SIGNS = { identical: "✓", passed: "✓", untested: "–", equal: "≈", changed: "≠", failed: "✕" };

export function Verdict({ verdict }: { verdict: keyof typeof SIGNS }): ReactNode {
  return (
    <span className={`verdict ${verdict}`}>
      <span aria-hidden="true">{SIGNS[verdict]} </span>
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
        if (/^[[({]/.test(token)) depth++;
        else if (/^[})\]]/.test(token)) depth--;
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
