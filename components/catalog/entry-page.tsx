import type { ReactNode } from "react";
import { loadContent, loadExample } from "@/components/load-content";
import type { Entry } from "@/lib/catalog/entries";
import { guidePath } from "@/lib/catalog/paths";
import { FAMILIES } from "@/lib/content/families";
import type { Prose } from "@/lib/content/prose";
import { plural } from "@/lib/runner/summary";
import { EntryPlayground } from "../playground/entry-playground";
import { Aside, Columns, Page, Section } from "../ui/layout";
import { Link } from "../ui/link";
import { Badge } from "../ui/message";
import { Paragraph } from "../ui/paragraph";
import { Sentence } from "../ui/sentence";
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

function Introduction({ entry }: { entry: Entry }): ReactNode {
  const standing = STANDINGS[entry.standing];
  return (
    <div className="flex flex-col gap-1.5 lg:pr-11">
      <Aside>
        <Link href="/">Catalog</Link> /{" "}
        <Link href={`/?family=${entry.family}`}>{FAMILIES[entry.family]}</Link>
      </Aside>
      <div className="flex flex-wrap items-center gap-x-2">
        <h1 className="font-mono wrap-anywhere">{entry.name}</h1>{" "}
        {standing && <Badge tone="accent">{standing}</Badge>}
      </div>
      <p className="max-w-prose text-base">
        <Paragraph prose={entry.purpose} linked={entry.related} />
      </p>
      <p className="flex gap-4 text-ui/6 print:hidden">
        <a href="#declare">How to declare it</a>
        {entry.pitfalls.length > 0 && (
          <a href="#pitfalls">{plural(entry.pitfalls.length, "pitfall")}</a>
        )}
      </p>
    </div>
  );
}

function Pitfalls({ pitfalls }: Pick<Entry, "pitfalls">): ReactNode {
  return (
    <Section id="pitfalls" title="Pitfalls">
      <Columns>
        {pitfalls.map(({ id, title, text }) => (
          <div
            key={id}
            className="flex flex-col items-start gap-1 border-l-2 border-warn pl-3 text-sm"
          >
            <h3>{title}</h3>
            <p>
              <Paragraph prose={text} />
            </p>
            <a href={`#${id}`} aria-label={`Load in the editor: ${title}`} className="print:hidden">
              Load in the editor
            </a>
          </div>
        ))}
      </Columns>
    </Section>
  );
}

function Related({ entry }: { entry: Entry }): ReactNode {
  const { entries, guide } = loadContent();
  const related = entry.related.map((name) => entries.find((other) => other.name === name)!);
  const linking = guide.filter(({ linkedEntries }) => linkedEntries.includes(entry.name));
  const lessons = linking.length > 0 ? linking : guide.filter(({ slug }) => slug === "basic-types");
  return (
    <ul className="text-sm/6 text-muted">
      {related.map(({ name, summary }) => (
        <li key={name}>
          <EntryLink name={name} /> <Sentence>{summary}</Sentence>
        </li>
      ))}
      {lessons.map(({ slug, title }) => (
        <li key={slug}>
          Guide: <Link href={guidePath(slug)}>{title}</Link>
        </li>
      ))}
    </ul>
  );
}

function Footnote({
  title,
  paragraphs,
}: {
  title: string;
  paragraphs: readonly Prose[];
}): ReactNode {
  return (
    paragraphs.length > 0 && (
      <Section title={title}>
        {paragraphs.map((text, i) => (
          <p key={i}>
            <Paragraph prose={text} />
          </p>
        ))}
      </Section>
    )
  );
}

export function EntryPage({ entry }: { entry: Entry }): ReactNode {
  const { name, pitfalls } = entry;
  return (
    <article className="flex flex-col gap-6">
      <div className="grid grid-cols-1 items-start gap-y-3.5 lg:grid-cols-[minmax(0,48fr)_minmax(0,52fr)]">
        <Introduction entry={entry} />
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

      {pitfalls.length > 0 && <Pitfalls pitfalls={pitfalls} />}

      <Columns>
        <Section id="declare" title="How to declare it">
          <Declarations entry={entry} />
        </Section>
        <Section title="Default column type">
          <ColumnTypes entry={entry} />
        </Section>
        <Page>
          <Section title="Dirty checking">
            <Behaviour entry={entry} />
          </Section>
          <Section title="Related">
            <Related entry={entry} />
          </Section>
        </Page>
      </Columns>

      <div className="border-t pt-4.5 text-ui [&_h2]:text-sm">
        <Columns>
          <Footnote title="Errors in the 3.6 manual" paragraphs={entry.manualErrors} />
          <Footnote title="How the model differs" paragraphs={entry.modelDiffers} />
          <Section title="Sources">
            <Aside>{sourcesOf(entry)}</Aside>
          </Section>
        </Columns>
      </div>
    </article>
  );
}
