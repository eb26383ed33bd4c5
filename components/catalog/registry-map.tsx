import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import type { Example } from "@/lib/catalog/site-content";
import { Cell, Verdict } from "../report/parts";
import { Headings, Table } from "../ui/table";
import { EntryLink, unique } from "./catalog";

const jdbcOf = (entry: Entry): string => entry.jdbcTypes.join(" + ");

/** Java types down, JDBC types across. */
export function RegistryMap({ entries }: { entries: readonly Entry[] }): ReactNode {
  const columns = unique(entries.map(jdbcOf));
  const kindOf = (entry: Entry): string => {
    if (entry.standing === "undocumented") {
      return "rare";
    }
    return entry.isDefault ? "default" : "";
  };
  return (
    <Table className="map">
      <Headings names={["Java type", ...columns]} />
      <tbody>
        {unique(entries.map(({ javaType }) => javaType)).map((javaType) => (
          <tr key={javaType}>
            <th scope="row" className="mono">
              {javaType}
            </th>
            {columns.map((jdbc) => (
              <td key={jdbc}>
                {entries
                  .filter((entry) => entry.javaType === javaType && jdbcOf(entry) === jdbc)
                  .map((entry) => (
                    <div key={entry.name} className={kindOf(entry)}>
                      <EntryLink name={entry.name} />
                      {entry.standing === "undocumented" && "†"}
                    </div>
                  ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** The same values, as each of several types stores them. */
export function Siblings({
  example,
  entries,
}: {
  example: Example;
  entries: readonly Entry[];
}): ReactNode {
  const { trips } = example.report!;
  const facts = trips.map(({ type }) => entries.find(({ name }) => name === type)!);
  const row = (name: string, cells: ReactNode[]): ReactNode => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {cells.map((cell, i) => (
        <td key={i}>{cell}</td>
      ))}
    </tr>
  );
  return (
    <Table className="siblings mono">
      <thead>
        <tr>
          <th scope="col">Type</th>
          {trips.map(({ type }) => (
            <th key={type} scope="col">
              <EntryLink name={type} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {row("JDBC type", facts.map(jdbcOf))}
        {row(
          "PostgreSQL column",
          facts.map(({ columnTypes }) => columnTypes!.PostgreSQL),
        )}
        {trips[0].rows.map(({ value }, i) =>
          row(
            value.text,
            trips.map(({ rows }) => (
              <>
                <Cell {...rows[i].cells[0]} /> <Verdict verdict={rows[i].verdict} />
              </>
            )),
          ),
        )}
      </tbody>
    </Table>
  );
}
