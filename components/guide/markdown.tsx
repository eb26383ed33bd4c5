import { Children, isValidElement, type ComponentProps, type ReactNode } from "react";
import { Table } from "../ui/table";

// What the elements of a guide page's Markdown become.

export function ProseParagraph(props: ComponentProps<"p">): ReactNode {
  return <p className="max-w-prose" {...props} />;
}

export function ProseHeading(props: ComponentProps<"h2">): ReactNode {
  return <h2 className="mt-4" {...props} />;
}

export function BulletList(props: ComponentProps<"ul">): ReactNode {
  return <ul className="max-w-prose list-disc space-y-1 pl-5.5" {...props} />;
}

/** The content of each element among `nodes`. */
function contentsOf(nodes: ReactNode): ReactNode[] {
  return Children.toArray(nodes).flatMap((node) =>
    isValidElement<{ children?: ReactNode }>(node) ? [node.props.children] : [],
  );
}

/** Taken apart, so that it can be stacked on a phone like any other table. */
export function ProseTable({ children }: ComponentProps<"table">): ReactNode {
  const [headings, ...rows] = contentsOf(children).flatMap(contentsOf).map(contentsOf);
  return (
    <div>
      <Table headings={headings} rows={rows.map((cells) => ({ cells }))} />
    </div>
  );
}
