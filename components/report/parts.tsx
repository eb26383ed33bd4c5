import type { ReactNode } from "react";
import type { Report, Rows } from "@/lib/runner/report";
import { Icon } from "../ui/icon";
import { Aside } from "../ui/layout";
import { Message } from "../ui/message";
import { Sentence } from "../ui/sentence";
import { DataTable } from "../ui/table";
import { StoredCell } from "./printed-value";

const TICK = "M2 8.5l4 4 8-9";
const SIGNS = {
  identical: { colour: "text-good", path: TICK },
  passed: { colour: "text-good", path: TICK },
  untested: { colour: "text-muted", path: "M3 8h10" },
  equal: { colour: "text-warn", path: "M2 6q3-2.5 6 0t6 0M2 10.5q3-2.5 6 0t6 0" },
  changed: { colour: "text-bad", path: "M2 5.5h12M2 10.5h12M10.5 1.5l-5 13" },
  failed: { colour: "text-bad", path: "M3 3l10 10M13 3L3 13" },
};

export type VerdictName = keyof typeof SIGNS;

export function VerdictSign({ verdict }: { verdict: VerdictName }): ReactNode {
  const { colour, path } = SIGNS[verdict];
  return (
    <span
      data-part="verdict"
      className={`font-sans text-xs font-semibold whitespace-nowrap ${colour}`}
    >
      <Icon path={path} className="mr-1 size-3 align-[-1.5px] stroke-2!" />
      {verdict}
    </span>
  );
}

export function Caption({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <figcaption className="break-after-avoid pb-1 font-mono text-xs/4.5">
      <strong>{title}</strong> <span className="text-muted">{children}</span>
    </figcaption>
  );
}

export function Warnings({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text, i) => (
    <Message key={i} tone="warn">
      <strong>Warning.</strong> <Sentence>{text}</Sentence>
    </Message>
  ));
}

export function More({ count = 0 }: { count?: number }): ReactNode {
  return count > 0 && <Aside>… and {count.toLocaleString("en")} more</Aside>;
}

/** A view with nothing in it. After an error, the script may well have made the call that `children` suggests. */
export function Empty({
  report,
  what,
  children,
}: {
  report: Report;
  what: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Aside>{report.error ? `The script stopped before ${what} was finished.` : children}</Aside>
  );
}

export function RowTable({ columns, rows, omitted }: Rows): ReactNode {
  return (
    <>
      <DataTable
        headings={columns}
        rows={rows.map((row) => row.map((cell, i) => <StoredCell key={i} {...cell} />))}
      />
      {rows.length === 0 && <Aside>No rows.</Aside>}
      <More count={omitted} />
    </>
  );
}
