import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import hibernate7 from "@/lib/facts/7/reading.json";
import { Headings, Table } from "../ui/table";
import { EntryLink } from "./catalog";

export function OldTypes({ entries }: { entries: readonly Entry[] }): ReactNode {
  const old = (["documented", "undocumented"] as const).flatMap((standing) =>
    entries.filter((entry) => entry.standing === standing),
  );
  return (
    <Table className="migration">
      <Headings names={["In 3.6", "In Hibernate 7", "What differs"]} />
      <tbody>
        {old.map(({ name, today }) => (
          <tr key={name} id={name}>
            <th scope="row">
              <EntryLink name={name} />
            </th>
            <td>
              {[today.declaration, today.comment].filter(Boolean).map((line) => (
                <div key={line}>
                  <code>{line}</code>
                </div>
              ))}
            </td>
            <td>{today.notes.join(" ")}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function AddedTypes({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <Table className="migration">
      <Headings names={["Type", "Java type", "JDBC type", "Keys"]} />
      <tbody>
        {hibernate7.added.map(({ name, javaType, jdbcType, keys }) => (
          <tr key={name} id={name}>
            <th scope="row" className="mono">
              {entries.some((entry) => entry.name === name) ? <EntryLink name={name} /> : name}
            </th>
            {[javaType, jdbcType, keys.join(", ")].map((text, i) => (
              <td key={i}>
                <code>{text}</code>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
