import { readFile } from "node:fs/promises";
import { GUIDE, type GuidePage } from "./pages";

/** Each page with its MDX source. */
export function readGuide(): Promise<[GuidePage, string][]> {
  return Promise.all(
    GUIDE.map(async (page) => [
      page,
      await readFile(`app/(site)/guide/pages/${page.slug}.mdx`, "utf8"),
    ]),
  );
}
