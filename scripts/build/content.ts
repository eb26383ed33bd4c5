import { readdir, readFile } from "node:fs/promises";
import { ENTRIES, TYPE_FACTS } from "../../lib/catalog/entries";
import { searchDocuments } from "../../lib/catalog/search/documents";
import { loadScripts } from "../../lib/examples";
import { SIBLINGS } from "../../lib/examples/templates/siblings";
import { readGuide } from "../../lib/guide/read";
import { loadEngine } from "../../lib/orm/jdbc/engine";
import { runScript } from "../../lib/runner/run";
import type { Code, Content, Example } from "../../lib/site/content";
import { apiReference } from "./api-reference";
import { highlight } from "./highlight";

async function runExamples(): Promise<Record<string, Example>> {
  process.env.TZ = "UTC";
  await loadEngine();
  const examples: Record<string, Example> = {};
  for (const { id, source, checks } of await loadScripts()) {
    const { report } = await runScript(source, { checks });
    if (report.error)
      throw new Error(
        `The example ${id} fails at line ${report.error.line}: ${report.error.message}`,
      );
    examples[id] = { id, checks, report, ...(await highlight(source)) };
  }
  return examples;
}

async function javaSources(): Promise<Record<string, Code>> {
  const sources: Record<string, Code> = {};
  for (const file of await readdir("lib/examples/java")) {
    sources[file.replace(".java", "")] = await highlight(
      await readFile(`lib/examples/java/${file}`, "utf8"),
      "java",
    );
  }
  return sources;
}

export async function buildContent(): Promise<Content> {
  const guide = await readGuide();
  return {
    entries: ENTRIES,
    typeFacts: TYPE_FACTS,
    examples: await runExamples(),
    siblings: Object.entries(SIBLINGS).map(([group, { title }]) => ({
      id: `siblings/${group}`,
      title,
    })),
    java: await javaSources(),
    guideLinks: Object.fromEntries(
      guide.map(([{ slug }, mdx]) => [
        slug,
        [...mdx.matchAll(/\(\/types\/([^/]+)\/\)/g)].map((link) => link[1]),
      ]),
    ),
    api: await apiReference(),
    search: searchDocuments(ENTRIES, guide),
  };
}
