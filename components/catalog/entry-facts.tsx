import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import { CodeBlock } from "../ui/code";
import { CopyButton } from "../ui/copy-button";
import { Link } from "../ui/link";
import { Table } from "../ui/table";

const DATABASES: Record<string, string> = {
  MySQL5: "MySQL 5",
  Oracle10g: "Oracle 10g",
  SQLServer2008: "SQL Server 2008",
  HSQL: "HSQLDB",
};

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function KeyFacts({ entry }: { entry: Entry }): ReactNode {
  const defaults = entry.classKeys.filter((key) => !key.startsWith("["));
  return (
    <dl className="facts">
      <Fact name="Java type">
        <code>{entry.javaType}</code>
      </Fact>
      <Fact name="JDBC type">
        <code>{entry.jdbcTypes.join(" + ")}</code>
      </Fact>
      <Fact name="Hibernate class">
        <code>{entry.class}</code>
      </Fact>
      <Fact name="Registry keys">
        <span className="row keys">
          {entry.keys.map((key) => (
            <CopyButton key={key} text={key} label={`Copy ${key}`}>
              <code>{key}</code>
            </CopyButton>
          ))}
        </span>
      </Fact>
      <Fact name="In Hibernate 7">
        <code>{entry.today.declaration.replace(/ +\/\/.*/, "")}</code>
      </Fact>
      <Fact name="Default for">
        {defaults.length > 0 ? (
          <>
            a bare <code>{defaults.join(", ")}</code>
          </>
        ) : entry.name === "serializable" ? (
          "a serializable class with no type of its own"
        ) : (
          "no class: you have to ask for it"
        )}
      </Fact>
    </dl>
  );
}

export function Behaviour({ entry }: { entry: Entry }): ReactNode {
  return (
    <dl className="facts">
      <Fact name="Compares">{entry.compares[0].toUpperCase() + entry.compares.slice(1)}.</Fact>
      <Fact name="Copies">{entry.copies}.</Fact>
    </dl>
  );
}

export function ColumnTypes({ entry: { columnTypes, standing } }: { entry: Entry }): ReactNode {
  if (!columnTypes) {
    return (
      <p className="muted">
        {standing === "later" ? (
          "Not recorded: the recordings are of Hibernate 3.6, which does not have this type."
        ) : (
          <>
            Two columns, as for <Link href="/types/string/">string</Link> and{" "}
            <Link href="/types/serializable/">serializable</Link>.
          </>
        )}
      </p>
    );
  }
  return (
    <Table className="column-types">
      <tbody>
        {Object.entries(columnTypes).map(([dialect, type]) => (
          <tr key={dialect}>
            <th scope="row">{DATABASES[dialect] ?? dialect}</th>
            <td>
              {type ? (
                <code>{type}</code>
              ) : (
                <span className="muted">none: declare it yourself</span>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** Each annotation and a closing comment on a line of their own. */
function inLines(declaration: string): string {
  const [code, comment] = declaration.split(/ +(?=\/\/)/);
  return code.replace(/(@\w+(\([^)]*\))?) /g, "$1\n") + (comment ? `\n${comment}` : "");
}

export function Declarations({
  entry: { xml, annotations, today, jdbcTypes },
}: {
  entry: Entry;
}): ReactNode {
  const forms = {
    "In Hibernate 7": inLines(today.declaration),
    "In 3.6, with annotations": annotations,
    "In 3.6, in hbm.xml": xml,
  };
  const notes = [
    ...(today.jdbcType && today.jdbcType !== jdbcTypes[0]
      ? [`The JDBC type is ${today.jdbcType}.`]
      : []),
    ...today.notes,
  ];
  return (
    <>
      {Object.entries(forms).map(
        ([title, code], i) =>
          code && (
            <div key={title} className="stack declaration">
              <div className="row">
                <h3>{title}</h3>
                <CopyButton text={code} label={`Copy the declaration: ${title}`} />
              </div>
              <CodeBlock code={code} />
              {i === 0 && notes.length > 0 && (
                <ul className="small">
                  {notes.map((note) => (
                    <li key={note}>{note}</li>
                  ))}
                </ul>
              )}
            </div>
          ),
      )}
    </>
  );
}
