import type { ReactNode } from "react";
import type { ApiItem, Code, Content } from "@/lib/catalog/site-content";
import { CodeBlock, Highlighted } from "../ui/code";
import { Aside, Section } from "../ui/layout";
import { Paragraph } from "../ui/paragraph";
import { Headings, WithContents } from "./contents";

const anchorOf = (title: string): string => title.toLowerCase().replaceAll(" ", "-");

function Signature({ code }: { code: Code }): ReactNode {
  return (
    <pre className="pl-4 -indent-4 text-ui whitespace-pre-wrap">
      <Highlighted {...code} />
    </pre>
  );
}

function Item({ name, signature, description, example, members }: ApiItem): ReactNode {
  const isBrief = !example && members.length === 0 && signature.source.startsWith("class ");
  return (
    <section
      id={name}
      className={`flex flex-col border-t text-sm ${isBrief ? "pt-2" : "gap-2 pt-3.5 pb-1"}`}
    >
      <h3 className="font-mono text-body">{name}</h3>
      {!isBrief && <Signature code={signature} />}
      <p>
        <Paragraph prose={description} />
      </p>
      {example && <CodeBlock code={example} />}
      {members.length > 0 && (
        <ul className="space-y-2 border-l-2 pl-3.5">
          {members.map((member) => (
            <li key={member.signature.source}>
              <Signature code={member.signature} />
              <Aside>
                <Paragraph prose={member.description} />
              </Aside>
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
  const anchors = api.map(({ title }) => ({ id: anchorOf(title), title }));
  return (
    <WithContents label="Sections" summary="of the API" contents={<Headings anchors={anchors} />}>
      <article className="flex max-w-208 flex-col gap-8">
        {children}
        {api.map(({ title, items }) => (
          <Section key={title} id={anchorOf(title)} title={title}>
            <p className="flex flex-wrap gap-x-4 font-mono text-ui/6">
              {items.map(({ name }) => (
                <a key={name} href={`#${name}`}>
                  {name}
                </a>
              ))}
            </p>
            {items.map((item) => (
              <Item key={item.name} {...item} />
            ))}
          </Section>
        ))}
      </article>
    </WithContents>
  );
}
