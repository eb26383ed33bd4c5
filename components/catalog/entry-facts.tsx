import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import { CodeBlock, WrappingCode } from "../ui/code";
import { CopyButton } from "../ui/copy-button";
import { Sentence } from "../ui/sentence";
import { Term, Terms } from "../ui/term";
import { EntryLink } from "./catalog";

const DATABASES: Record<string, string> = {
  MySQL5: "MySQL 5",
  Oracle10g: "Oracle 10g",
  SQLServer2008: "SQL Server 2008",
  HSQL: "HSQLDB",
};

function DefaultFor({ entry }: { entry: Entry }): ReactNode {
  const defaults = entry.classKeys.filter((key) => !key.startsWith("["));
  if (defaults.length > 0) {
    return (
      <>
        a bare <code>{defaults.join(", ")}</code>
      </>
    );
  }
  return entry.name === "serializable"
    ? "a serializable class with no type of its own"
    : "no class: you have to ask for it";
}

export function KeyFacts({ entry }: { entry: Entry }): ReactNode {
  return (
    <Terms>
      <Term name="Java type">
        <code>{entry.javaType}</code>
      </Term>
      <Term name="JDBC type">
        <code>{entry.jdbcTypes.join(" + ")}</code>
      </Term>
      <Term name="Hibernate class">
        <WrappingCode>{entry.class}</WrappingCode>
      </Term>
      <Term name="Registry keys">
        <span className="flex flex-wrap gap-1.5">
          {entry.keys.map((key) => (
            <CopyButton key={key} text={key} label={`Copy ${key}`}>
              <code>{key}</code>
            </CopyButton>
          ))}
        </span>
      </Term>
      <Term name="In Hibernate 7">
        <WrappingCode>{entry.today.declaration}</WrappingCode>
      </Term>
      <Term name="Default for">
        <DefaultFor entry={entry} />
      </Term>
    </Terms>
  );
}

export function Behaviour({ entry }: { entry: Entry }): ReactNode {
  return (
    <Terms>
      <Term name="Compares">
        <Sentence>{entry.compares[0].toUpperCase() + entry.compares.slice(1)}</Sentence>.
      </Term>
      <Term name="Copies">{entry.copies}.</Term>
    </Terms>
  );
}

export function ColumnTypes({ entry: { columnTypes, standing } }: { entry: Entry }): ReactNode {
  if (!columnTypes) {
    return (
      <p className="text-sm text-muted">
        {standing === "later" ? (
          "Not recorded: the recordings are of Hibernate 3.6, which does not have this type."
        ) : (
          <>
            Two columns, as for <EntryLink name="string" /> and <EntryLink name="serializable" />.
          </>
        )}
      </p>
    );
  }
  return (
    <Terms>
      {Object.entries(columnTypes).map(([dialect, type]) => (
        <Term key={dialect} name={DATABASES[dialect] ?? dialect}>
          {type ? (
            <code>{type}</code>
          ) : (
            <span className="text-muted">none: declare it yourself</span>
          )}
        </Term>
      ))}
    </Terms>
  );
}

/** Each annotation and a closing comment on a line of their own. */
function inLines({ declaration, comment }: Entry["today"]): string {
  return declaration.replace(/(@\w+(\([^)]*\))?) /g, "$1\n") + (comment ? `\n${comment}` : "");
}

export function Declarations({
  entry: { xml, annotations, today, jdbcTypes },
}: {
  entry: Entry;
}): ReactNode {
  const forms = {
    "In Hibernate 7": inLines(today),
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
            <div key={title} className="flex flex-col gap-1">
              <div className="flex items-center justify-between">
                <h3 className="text-ui">{title}</h3>
                <CopyButton text={code} label={`Copy the declaration: ${title}`} />
              </div>
              <CodeBlock code={code} />
              {i === 0 && notes.length > 0 && (
                <ul className="list-disc pl-4.5 text-ui">
                  {notes.map((note) => (
                    <li key={note}>
                      <Sentence>{note}</Sentence>
                    </li>
                  ))}
                </ul>
              )}
            </div>
          ),
      )}
    </>
  );
}
