import type { ReactNode } from "react";
import { FAMILIES } from "@/lib/content/families";
import type { Entry } from "@/lib/catalog/entries";
import { entryPath } from "@/lib/catalog/paths";
import { Link } from "../ui/link";

export const unique = <T,>(values: readonly T[]): T[] => [...new Set(values)];

export function byFamily(entries: readonly Entry[]): { title: string; entries: Entry[] }[] {
  return Object.entries(FAMILIES).map(([family, title]) => ({
    title,
    entries: entries.filter((entry) => entry.family === family),
  }));
}

export function EntryLink({ name }: { name: string }): ReactNode {
  return (
    <Link className="mono" href={entryPath(name)}>
      {name}
    </Link>
  );
}

function JavaType({
  javaType,
  entries,
}: {
  javaType: string;
  entries: readonly Entry[];
}): ReactNode {
  const rare = entries.filter(({ standing }) => standing === "undocumented");
  return (
    <div className="java-type">
      <h3 className="mono">{javaType.replace(/^java\.(lang|util|math|time|net|io)\./, "")}</h3>
      <ul className="plain-list">
        {entries
          .filter((entry) => !rare.includes(entry))
          .map(({ name, jdbcTypes, summary }) => (
            <li key={name} title={summary}>
              <EntryLink name={name} />{" "}
              <small>{jdbcTypes.join(" + ").replace("_WITH_TIMEZONE", " + TZ")}</small>
            </li>
          ))}
        {rare.length > 0 && (
          <li className="rare">
            {rare.map(({ name }) => (
              <span key={name}>
                <EntryLink name={name} />†{" "}
              </span>
            ))}
          </li>
        )}
      </ul>
    </div>
  );
}

/** Every entry, by family and Java type. */
export function Catalog({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <>
      <div className="catalog">
        {byFamily(entries).map(({ title, entries: members }) => (
          <section key={title}>
            <h2>
              {title}{" "}
              {members[0].standing === "later" && <span className="badge">added after 3.6</span>}
            </h2>
            {unique(members.map((entry) => entry.javaType)).map((javaType) => (
              <JavaType
                key={javaType}
                javaType={javaType}
                entries={members.filter((entry) => entry.javaType === javaType)}
              />
            ))}
          </section>
        ))}
      </div>
      <p className="muted small">† Registered in Hibernate 3.6, but left out of its manual.</p>
    </>
  );
}
