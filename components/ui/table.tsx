import clsx from "clsx";
import type { ReactNode } from "react";

export interface TableRow {
  readonly cells: readonly ReactNode[];
  readonly id?: string;
  readonly className?: string;
}

interface TableProps {
  readonly headings: readonly ReactNode[];
  /** The first cell of a row names it. */
  readonly rows: readonly TableRow[];
}

const CELL = "py-1.5 pr-5 text-left align-baseline font-normal";

/** On a phone each row becomes a block, in which every cell stands beside its heading. */
export function Table({ headings, rows }: TableProps): ReactNode {
  return (
    <table className="text-sm max-md:block">
      <thead className="max-md:hidden">
        <tr className="border-b">
          {headings.map((heading, i) => (
            <th key={i} scope="col" className={`${CELL} text-muted`}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="max-md:block">
        {rows.map(({ cells: [name, ...cells], id, className }, i) => (
          <tr
            key={i}
            id={id}
            className={clsx(
              "break-inside-avoid border-b target:bg-accent-wash max-md:grid max-md:grid-cols-[7rem_minmax(0,1fr)] max-md:py-2",
              className,
            )}
          >
            <th scope="row" className={`${CELL} max-md:col-span-2 max-md:p-0 max-md:font-semibold`}>
              {name}
            </th>
            {cells.map((cell, j) => (
              <td
                key={j}
                className={clsx(
                  CELL,
                  "max-md:col-span-2 max-md:grid-cols-subgrid max-md:items-baseline max-md:px-0 max-md:py-0.5",
                  cell ? "max-md:grid" : "max-md:hidden",
                )}
              >
                <div className="pr-2 text-xs text-muted md:hidden">{headings[j + 1]}</div>
                <div>{cell}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Rows of a database. It scrolls sideways by itself, so that the page never does. */
export function DataTable({
  headings,
  rows,
}: {
  headings: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}): ReactNode {
  return (
    <div className="relative overflow-x-auto" tabIndex={0}>
      <table data-unwrapped className="font-mono text-xs whitespace-pre">
        <thead>
          <tr className="border-b">
            {headings.map((heading, i) => (
              <th key={i} scope="col" className={`${CELL} text-muted`}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, i) => (
            <tr key={i} className="border-b">
              {cells.map((cell, j) => (
                <td key={j} className={CELL}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
