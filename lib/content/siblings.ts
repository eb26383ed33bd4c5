import * as v from "valibot";
import { contentFolder, filesIn } from "./files";
import { Document } from "./markdown";

const FrontMatter = v.strictObject({ order: v.number(), title: v.string() });

/** A comparison of types that store the same value in different ways. */
export interface Siblings extends v.InferOutput<typeof FrontMatter> {
  /** The id of its example. */
  readonly id: string;
}

export async function readSiblings(): Promise<Siblings[]> {
  const groups: Siblings[] = [];
  for (const { name, path } of filesIn(contentFolder("siblings"), ".md")) {
    const document = await Document.read(path);
    groups.push({ ...document.frontMatter(FrontMatter), id: `siblings/${name}` });
  }
  return groups.sort((a, b) => a.order - b.order);
}
