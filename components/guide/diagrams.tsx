import { Fragment, type ReactNode } from "react";
import { guidePath } from "@/lib/catalog/paths";
import { Link } from "../ui/link";

type Labelled = readonly [title: string, detail: string];

function Box({ content: [title, detail] }: { content: Labelled }): ReactNode {
  return (
    <div className="box">
      <strong>{title}</strong> <span>{detail}</span>
    </div>
  );
}

/** Boxes in a row. `link` is the arrow between them, or one for each gap. */
export function Flow({
  label,
  steps,
  link,
}: {
  label: string;
  steps: readonly Labelled[];
  link: string | string[];
}): ReactNode {
  return (
    <figure className="flow" aria-label={label}>
      {steps.map((step, i) => (
        <Fragment key={i}>
          {i > 0 && <span aria-hidden="true">{typeof link === "string" ? link : link[i - 1]}</span>}
          <Box content={step} />
        </Fragment>
      ))}
    </figure>
  );
}

/** Boxes inside the box that owns them. */
export function Boxes({
  label,
  owner,
  parts,
}: {
  label: string;
  owner: string;
  parts: readonly Labelled[];
}): ReactNode {
  return (
    <figure className="group" aria-label={label}>
      <strong>{owner}</strong>
      <div>
        {parts.map((part) => (
          <Box key={part[0]} content={part} />
        ))}
      </div>
    </figure>
  );
}

function Kind({ slug, content: [title, detail] }: { slug: string; content: Labelled }): ReactNode {
  return (
    <Link className="box" href={guidePath(slug)}>
      <strong>{title}</strong> <span>{detail}</span>
    </Link>
  );
}

export function TypeTree(): ReactNode {
  return (
    <figure className="type-tree" aria-label="The kinds of Hibernate type">
      <div className="group">
        <Link href={guidePath("values-and-entities")}>
          <strong>Value types</strong>: owned, with no identity
        </Link>
        <div>
          <Kind slug="basic-types" content={["Basic", "one value"]} />
          <Kind slug="components" content={["Composite", "several properties"]} />
          <Kind slug="collections" content={["Collection", "many elements"]} />
        </div>
      </div>
      <div className="group">
        <Link href={guidePath("values-and-entities")}>
          <strong>Entity types</strong>: independent
        </Link>
        <div>
          <Kind slug="entities" content={["Entity", "has an identifier"]} />
        </div>
      </div>
    </figure>
  );
}
