import { Fragment, type ReactNode } from "react";
import type { ApiItem, Content } from "@/lib/catalog/site-content";
import { CodeBlock } from "../ui/code";
import { Paragraph } from "../ui/paragraph";

const anchorOf = (title: string): string => title.toLowerCase().replaceAll(" ", "-");

function Item({ name, signature, description, example, members }: ApiItem): ReactNode {
  const isBrief = !example && members.length === 0 && /^class /.test(signature);
  return (
    <section id={name} className={isBrief ? "api-item brief" : "api-item"}>
      <h3 className="mono">{name}</h3>
      {!isBrief && <p className="signature mono muted">{signature}</p>}
      {description.length > 0 && (
        <p>
          <Paragraph prose={description} />
        </p>
      )}
      {example && <CodeBlock code={example} />}
      {members.length > 0 && (
        <ul className="plain-list">
          {members.map((member) => (
            <li key={member.signature}>
              <p className="signature mono">{member.signature}</p>
              {member.description.length > 0 && (
                <p className="muted small">
                  <Paragraph prose={member.description} />
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function ApiReference({
  api,
  children,
}: {
  api: Content["api"];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="with-sidebar">
      <article className="prose">
        {children}
        {api.map(({ title, items }) => (
          <Fragment key={title}>
            <h2 id={anchorOf(title)}>{title}</h2>
            <p className="row small api-names">
              {items.length < 20 &&
                items.map(({ name }) => (
                  <a key={name} className="mono" href={`#${name}`}>
                    {name}
                  </a>
                ))}
            </p>
            {items.map((item) => (
              <Item key={item.name} {...item} />
            ))}
          </Fragment>
        ))}
      </article>
      <nav className="contents" aria-label="Sections">
        <ul className="plain-list">
          {api.map(({ title }) => (
            <li key={title}>
              <a href={`#${anchorOf(title)}`}>{title}</a>
            </li>
          ))}
        </ul>
      </nav>
    </div>
  );
}
