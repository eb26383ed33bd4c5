import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import { entryPath } from "@/lib/catalog/paths";
import { FAMILIES } from "@/lib/content/families";
import { Aside } from "../ui/layout";
import { Link } from "../ui/link";
import { Badge } from "../ui/message";

export const unique = <T,>(values: readonly T[]): T[] => [...new Set(values)];

export function byFamily(entries: readonly Entry[]): { title: string; entries: Entry[] }[] {
  return Object.entries(FAMILIES).map(([family, title]) => ({
    title,
    entries: entries.filter((entry) => entry.family === family),
  }));
}

export function EntryLink({ name }: { name: string }): ReactNode {
  return (
    <Link className="font-mono" href={entryPath(name)}>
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
    <div className="grid grid-cols-[104px_minmax(0,1fr)] gap-1.5 border-t [&_a]:inline-block [&_a]:leading-6.5 [&_a]:not-hover:no-underline">
      <h3 className="font-mono text-xs leading-6.5 font-normal tracking-tight text-muted">
        {javaType.replace(/^java\.(lang|util|math|time|net|io)\./, "")}
      </h3>
      <ul className="text-ui">
        {entries
          .filter((entry) => !rare.includes(entry))
          .map(({ name, jdbcTypes, summary }) => (
            <li
              key={name}
              title={summary}
              className="flex flex-wrap items-baseline justify-between gap-x-2"
            >
              <EntryLink name={name} />{" "}
              <small className="text-[0.64rem] tracking-wide text-muted">
                {jdbcTypes.join(" + ").replace("_WITH_TIMEZONE", " + TZ")}
              </small>
            </li>
          ))}
        {rare.length > 0 && (
          <li className="flex flex-wrap gap-x-2 text-xs text-muted [&_a]:text-muted">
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
      <div className="columns-[4_300px] gap-9">
        {byFamily(entries).map(({ title, entries: members }) => (
          <section key={title} className="break-inside-avoid pb-5.5">
            <h2 className="pb-1.5 text-base">
              {title} {members[0].standing === "later" && <Badge>added after 3.6</Badge>}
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
      <Aside>† Registered in Hibernate 3.6, but left out of its manual.</Aside>
    </>
  );
}
