import { Fragment, type CSSProperties, type ReactNode } from "react";
import { DATABASE_TITLES, type DatabaseName } from "@/lib/jdbc/databases";
import type { Entry, Marked, Report, ScriptError, ShownCell } from "@/lib/runner/report";
import { ReadRemarks, TripRemarks } from "./comparison";
import { Failure } from "./failure";
import { Caption, Empty, More, VerdictSign, type VerdictName } from "./parts";
import { PrintedValue, StoredCell } from "./printed-value";
import { layOutTrip } from "./trip-layout";
import { widthsOf } from "./value-lines";

const stepsOn = (database: DatabaseName): string[] => [
  "Object",
  "JDBC call",
  `${DATABASE_TITLES[database]} cell`,
  "Loaded",
];
/** In characters: what a verdict takes beside the first line of the last step, and a cell's padding. */
const VERDICT_WIDTH = 12;
const CELL_PADDING = 1.5;

interface Step {
  readonly content: ReactNode;
  /** In characters, for each line. */
  readonly widths: readonly number[];
}

interface Way {
  readonly steps: readonly Step[];
  readonly verdict?: VerdictName;
  readonly error: ScriptError | null;
  readonly remarks: ReactNode;
}

function valuesStep(values: readonly { text: string; marks?: Marked["marks"] }[]): Step {
  return {
    content: values.map((value, i) => <PrintedValue key={i} {...value} />),
    widths: values.flatMap(({ text }) => widthsOf(text)),
  };
}

function cellsStep(cells: readonly ShownCell[]): Step {
  return {
    content: cells.map((cell, i) => (
      <span key={i} className="mb-px block w-fit max-w-full rounded-sm bg-accent-wash px-1">
        <StoredCell {...cell} />
      </span>
    )),
    widths: cells.map(
      ({ text, storage }) =>
        text.length + CELL_PADDING + (storage === "NULL" ? 0 : storage.length + 1),
    ),
  };
}

/** Headings wrap between words, so the longest word decides. The rest of a narrow row is the value's. */
function labelWidth(headings: readonly string[]): string {
  const hasLongWord = headings.some((heading) => /\S{8}/.test(heading));
  return hasLongWord ? "4.25rem" : "3.75rem";
}

function widthsOfWay({ steps }: Way): number[] {
  return steps.map(({ widths: [first = 0, ...rest] }, i) =>
    Math.max(first + (i === steps.length - 1 ? VERDICT_WIDTH : 0), ...rest),
  );
}

/** One value's steps. The verdict has one place in every row: at the top right. */
function Row({
  way,
  headings,
  needs,
}: {
  way: Way;
  headings: readonly string[];
  needs?: number;
}): ReactNode {
  return (
    <li
      data-needs={needs}
      className="relative flex break-inside-avoid flex-col gap-1.5 border-t py-2"
    >
      {way.verdict && (
        <span className="-mb-1.5 self-end leading-4.5 @[30rem]:absolute @[30rem]:top-2 across:absolute across:top-2">
          <VerdictSign verdict={way.verdict} />
        </span>
      )}
      <dl className="grid gap-x-4.5 gap-y-0.5 font-mono text-2xs [text-rendering:geometricPrecision] @[30rem]:pr-20 across:grid-cols-(--columns) across:pr-0">
        {way.steps.map(
          ({ content, widths }, i) =>
            widths.length > 0 && (
              <div
                key={i}
                className="relative grid min-w-0 grid-cols-[var(--label)_minmax(0,1fr)] @[30rem]:grid-cols-[4.5rem_minmax(0,1fr)] across:block across:not-first:before:arrow"
              >
                <dt className="font-sans text-muted across:sr-only">{headings[i]}</dt>
                <dd>{content}</dd>
              </div>
            ),
        )}
      </dl>
      {way.error && <Failure error={way.error} />}
      {way.remarks}
    </li>
  );
}

function Figure({
  part,
  type,
  caption,
  headings,
  ways,
  omitted,
}: {
  part: string;
  type: string;
  caption: ReactNode;
  headings: readonly string[];
  ways: readonly Way[];
  omitted: number;
}): ReactNode {
  const { shortRows, needs, columns } = layOutTrip(ways.map(widthsOfWay), headings);
  return (
    <figure
      data-part={part}
      className="@container/trip"
      style={{ "--columns": columns, "--label": labelWidth(headings) } as CSSProperties}
    >
      <Caption title={type}>{caption}</Caption>
      <div
        data-needs={needs}
        aria-hidden="true"
        className="hidden grid-cols-(--columns) gap-x-4.5 break-after-avoid pb-0.5 text-2xs text-muted across:grid"
      >
        {headings.map((heading) => (
          <div key={heading}>{heading}</div>
        ))}
      </div>
      <ol>
        {ways.map((way, i) => (
          <Row key={i} way={way} headings={headings} needs={shortRows.has(i) ? needs : undefined} />
        ))}
      </ol>
      <More count={omitted} />
    </figure>
  );
}

/** A row for each value: object, JDBC call, cell, object. */
export function RoundTrip({
  type,
  database,
  columns,
  rows,
  omitted,
  position = 0,
}: Entry<"trips"> & { position?: number }): ReactNode {
  const ways = rows.map(({ value, calls, cells, loaded, verdict, error }, i) => ({
    verdict,
    error,
    remarks: <TripRemarks trip={position} row={i} value={rows[i]} />,
    steps: [
      valuesStep([value]),
      valuesStep(calls.map((text) => ({ text }))),
      cellsStep(cells),
      valuesStep(loaded ? [loaded] : []),
    ],
  }));
  const caption = (
    <>
      in the {columns.length > 1 ? "columns" : "column"}
      {columns.map((column, i) => (
        <Fragment key={i}>
          {" "}
          <span className="inline-block max-w-full">
            {column}
            {i < columns.length - 1 && ","}
          </span>
        </Fragment>
      ))}
    </>
  );
  return (
    <Figure
      part="trip"
      type={type}
      caption={caption}
      headings={stepsOn(database)}
      ways={ways}
      omitted={omitted}
    />
  );
}

function StoredReads({
  type,
  database,
  rows,
  omitted,
  position,
}: Entry<"reads"> & { position: number }): ReactNode {
  const ways = rows.map(({ cells, loaded, error }, i): Way => ({
    remarks: <ReadRemarks read={position} row={i} value={rows[i]} />,
    error,
    verdict: error ? "failed" : undefined,
    steps: [cellsStep(cells), valuesStep(loaded === null ? [] : [{ text: loaded }])],
  }));
  return (
    <Figure
      part="read"
      type={type}
      caption="reading stored data"
      headings={stepsOn(database).slice(2)}
      ways={ways}
      omitted={omitted}
    />
  );
}

export function Trips({ report }: { report: Report }): ReactNode {
  if (report.trips.length + report.reads.length === 0) {
    return (
      <Empty report={report} what="any round trip">
        Call <code>roundTrip(type, values)</code> to see each value go in and come back.
      </Empty>
    );
  }
  return (
    <>
      {report.trips.map((trip, i) => (
        <RoundTrip key={i} position={i} {...trip} />
      ))}
      <More count={report.omitted.trips} />
      {report.reads.map((read, i) => (
        <StoredReads key={i} position={i} {...read} />
      ))}
      <More count={report.omitted.reads} />
    </>
  );
}
