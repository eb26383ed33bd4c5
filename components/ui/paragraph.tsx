import type { PhrasingContent } from "mdast";
import type { ReactNode } from "react";
import { entryPath } from "@/lib/catalog/paths";
import type { Prose } from "@/lib/content/prose";
import { Link } from "./link";

/** A paragraph's content. Code that is one of `linked` leads to that entry. */
export function Paragraph({
  prose,
  linked = [],
}: {
  prose: Prose;
  linked?: readonly string[];
}): ReactNode {
  return prose.map((node, i) => <Inline key={i} node={node} linked={linked} />);
}

function Inline({ node, linked }: { node: PhrasingContent; linked: readonly string[] }): ReactNode {
  switch (node.type) {
    case "text":
    case "html":
      return node.value;
    case "inlineCode": {
      const code = <code>{node.value}</code>;
      return linked.includes(node.value) ? <Link href={entryPath(node.value)}>{code}</Link> : code;
    }
    case "link":
      return (
        <Link href={node.url}>
          <Paragraph prose={node.children} />
        </Link>
      );
    case "strong":
      return (
        <strong>
          <Paragraph prose={node.children} />
        </strong>
      );
    case "emphasis":
      return (
        <em>
          <Paragraph prose={node.children} />
        </em>
      );
    default:
      throw new Error(`A paragraph cannot hold Markdown of the kind "${node.type}".`);
  }
}
