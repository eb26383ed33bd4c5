import type { ReactNode } from "react";
import { loadContent, loadExample } from "@/components/load-content";
import type { Entry } from "@/lib/catalog/entries";
import { guidePath } from "@/lib/catalog/paths";
import { FAMILIES } from "@/lib/content/families";
import { EntryPlayground } from "../playground/entry-playground";
import { Link } from "../ui/link";
import { Paragraph } from "../ui/paragraph";
import { EntryLink } from "./catalog";
import { Behaviour, ColumnTypes, Declarations, KeyFacts } from "./entry-facts";

const STANDINGS = {
  documented: null,
  undocumented: "not in the 3.6 manual",
  later: "added after 3.6",
};

function sourcesOf({ standing, isSampled }: Entry): string {
  if (standing === "later") {
    return "This type was read from the source and guides of Hibernate 6 and 7. None of it was recorded from a running Hibernate.";
  }
  return (
    "Its class, keys, JDBC type and column types, and what JPA's annotations resolve to, were recorded from a running Hibernate 3.6.10. " +
    `How it binds, compares and copies was read from the source${isSampled ? ", and checked against recorded samples" : " alone"}. ` +
    "The Hibernate 7 part was read from its source and guides, and was not run."
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function EntryPage({ entry }: { entry: Entry }): ReactNode {
  const { entries, guide } = loadContent();
  const { name, pitfalls, manualErrors, modelDiffers } = entry;
  const lessons = guide.filter(({ linkedEntries }) => linkedEntries.includes(name));
  const standing = STANDINGS[entry.standing];

  return (
    <article className="stack page entry">
      <div className="entry-head">
        <div className="stack">
          <p className="small muted">
            <Link href="/">Catalog</Link> /{" "}
            <Link href={`/?family=${entry.family}`}>{FAMILIES[entry.family]}</Link>
          </p>
          <div className="row">
            <h1 className="mono">{name}</h1>{" "}
            {standing && <span className="badge accent">{standing}</span>}
          </div>
          <p className="lead">
            <Paragraph prose={entry.purpose} linked={entry.related} />
          </p>
          <p className="row small jumps">
            <a href="#declare">How to declare it</a>
            {pitfalls.length > 0 && (
              <a href="#pitfalls">
                {pitfalls.length === 1 ? "1 pitfall" : `${pitfalls.length} pitfalls`}
              </a>
            )}
          </p>
        </div>
        <KeyFacts entry={entry} />
      </div>

      <EntryPlayground
        tabs={[
          { label: "On its own", anchor: "values", example: loadExample(`types/${name}/values`) },
          { label: "Money", anchor: "money", example: loadExample(`types/${name}/money`) },
        ]}
        pitfalls={pitfalls.map(({ id }, i) => ({
          label: pitfalls.length > 1 ? `Pitfall ${i + 1}` : "Pitfall",
          anchor: id,
          example: loadExample(`pitfalls/${id}`),
        }))}
      />

      {pitfalls.length > 0 && (
        <section id="pitfalls" className="stack">
          <h2>Pitfalls</h2>
          <ul className="plain-list pitfalls">
            {pitfalls.map(({ id, title, text }) => (
              <li key={id}>
                <h3>{title}</h3>
                <p>
                  <Paragraph prose={text} />
                </p>
                <a href={`#${id}`} aria-label={`Load in the editor: ${title}`}>
                  Load in the editor
                </a>
              </li>
            ))}
          </ul>
        </section>
      )}

      <div id="declare" className="entry-columns">
        <Section title="How to declare it">
          <Declarations entry={entry} />
        </Section>
        <Section title="Default column type">
          <ColumnTypes entry={entry} />
        </Section>
        <div className="stack page">
          <Section title="Dirty checking">
            <Behaviour entry={entry} />
          </Section>
          <Section title="Related">
            <ul className="plain-list related">
              {entry.related.map((other) => (
                <li key={other}>
                  <EntryLink name={other} />{" "}
                  <span className="muted">
                    {entries.find((candidate) => candidate.name === other)!.summary}
                  </span>
                </li>
              ))}
              {(lessons.length > 0
                ? lessons
                : guide.filter(({ slug }) => slug === "basic-types")
              ).map(({ slug, title }) => (
                <li key={slug}>
                  <span className="muted">Guide:</span> <Link href={guidePath(slug)}>{title}</Link>
                </li>
              ))}
            </ul>
          </Section>
        </div>
      </div>

      <div className="entry-columns small">
        {manualErrors.length > 0 && (
          <Section title="Errors in the 3.6 manual">
            {manualErrors.map((text, i) => (
              <p key={i}>
                <Paragraph prose={text} />
              </p>
            ))}
          </Section>
        )}
        {modelDiffers.length > 0 && (
          <Section title="How the model differs">
            {modelDiffers.map((text, i) => (
              <p key={i}>
                <Paragraph prose={text} />
              </p>
            ))}
          </Section>
        )}
        <Section title="Sources">
          <p className="muted">{sourcesOf(entry)}</p>
        </Section>
      </div>
    </article>
  );
}
