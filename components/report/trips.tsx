import type { ReactNode } from "react";
import type { Entry, Report, ShownCell } from "@/lib/runner/report";
import { Term } from "../ui/term";
import { Cell, Failure, MarkedText, More, Verdict, Warnings } from "./parts";

const STEPS = ["Object", "JDBC call", "SQLite cell", "Loaded"];

function StepNames({ names }: { names: readonly string[] }): ReactNode {
  return (
    <div className="way way-names" aria-hidden="true">
      {names.map((name) => (
        <div key={name}>{name}</div>
      ))}
    </div>
  );
}

const cellsOf = (cells: readonly ShownCell[]): ReactNode =>
  cells.map((cell, i) => (
    <div key={i}>
      <Cell {...cell} />
    </div>
  ));

/** A row for each value: object, JDBC call, SQLite cell, object. */
export function Trip({ type, columns, rows, omitted }: Entry<"trips">): ReactNode {
  return (
    <figure
      className={rows.some(({ value }) => value.text.endsWith("}")) ? "trip of-objects" : "trip"}
    >
      <figcaption>
        <strong>{type}</strong>{" "}
        <span className="muted">
          in the {columns.length > 1 ? "columns" : "column"} {columns.join(", ")}
        </span>
      </figcaption>
      <StepNames names={STEPS} />
      <ol className="plain-list">
        {rows.map(({ value, calls, cells, loaded, verdict, warnings, error }, i) => (
          <li key={i}>
            <dl className="way">
              <Term name={STEPS[0]}>
                <MarkedText {...value} />
              </Term>
              <Term name={STEPS[1]}>
                {calls.map((call, j) => (
                  <div key={j}>{call}</div>
                ))}
              </Term>
              <Term name={STEPS[2]}>{cellsOf(cells)}</Term>
              <Term name={STEPS[3]}>
                {loaded && <MarkedText {...loaded} />} <Verdict verdict={verdict} />
              </Term>
            </dl>
            {error && <Failure error={error} />}
            <Warnings texts={warnings} />
          </li>
        ))}
      </ol>
      <More count={omitted} />
    </figure>
  );
}

function Read({ type, rows, omitted }: Entry<"reads">): ReactNode {
  return (
    <figure className="trip read">
      <figcaption>
        <strong>{type}</strong> <span className="muted">reading stored data</span>
      </figcaption>
      <StepNames names={STEPS.slice(2)} />
      <ol className="plain-list">
        {rows.map(({ cells, loaded, error }, i) => (
          <li key={i}>
            <dl className="way">
              <Term name={STEPS[2]}>{cellsOf(cells)}</Term>
              <Term name={STEPS[3]}>{error ? <Verdict verdict="failed" /> : loaded}</Term>
            </dl>
            {error && <Failure error={error} />}
          </li>
        ))}
      </ol>
      <More count={omitted} />
    </figure>
  );
}

export function Trips({ report }: { report: Report }): ReactNode {
  return (
    <>
      {report.trips.map((trip, i) => (
        <Trip key={i} {...trip} />
      ))}
      <More count={report.omitted.trips} />
      {report.reads.map((read, i) => (
        <Read key={i} {...read} />
      ))}
      <More count={report.omitted.reads} />
      {report.trips.length + report.reads.length === 0 && (
        <p className="muted">
          Call <code>roundTrip(type, values)</code> to see each value go in and come back.
        </p>
      )}
    </>
  );
}
