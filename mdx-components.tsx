import type { MDXComponents } from "mdx/types";
import { Example, Java, Today } from "./components/guide/blocks";
import { Boxes, Flow, TypeTree } from "./components/guide/diagrams";
import { Link } from "./components/ui/link";
import { Table } from "./components/ui/table";

export function useMDXComponents(): MDXComponents {
  return { a: Link, table: Table, Boxes, Example, Flow, Java, Today, TypeTree };
}
