import * as v from "valibot";
import { contentFolder, filesIn } from "./files";
import { Document } from "./markdown";

const FrontMatter = v.strictObject({ order: v.number(), title: v.string() });

/** A script with a title of its own, which stands in a NAME.md beside it. */
export interface TitledScript extends v.InferOutput<typeof FrontMatter> {
  readonly id: string;
}

/** The playground's starters, or the comparisons of types that store the same value in different ways. */
export async function readTitledScripts(kind: "siblings" | "starters"): Promise<TitledScript[]> {
  const scripts: TitledScript[] = [];
  for (const { name, path } of filesIn(contentFolder(kind), ".md")) {
    const document = await Document.read(path);
    scripts.push({ ...document.frontMatter(FrontMatter), id: `${kind}/${name}` });
  }
  return scripts.sort((a, b) => a.order - b.order);
}
