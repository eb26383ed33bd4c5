import { readEntries, typeFactsOf } from "../../lib/catalog/entries";
import { searchDocuments } from "../../lib/catalog/search/documents";
import type { Code, Content, Example } from "../../lib/catalog/site-content";
import { filesIn, homesOf, readText } from "../../lib/content/files";
import { readGuide } from "../../lib/content/guide";
import { loadScripts } from "../../lib/content/scripts";
import { readTitledScripts } from "../../lib/content/titled-scripts";
import { loadSqlite } from "../../lib/databases/sqlite";
import { runScript } from "../../lib/runner/run";
import { apiReference } from "./api-reference";
import { highlight } from "./highlight";

async function runExamples(): Promise<Record<string, Example>> {
  process.env.TZ = "UTC";
  const database = await loadSqlite();
  const examples: Record<string, Example> = {};
  for (const { id, path, source, focus, checks } of await loadScripts()) {
    const { report } = await runScript(database, source, { checks });
    if (report.error) {
      throw new Error(
        `${path} fails at line ${report.error.line} as shown: ${report.error.message}`,
      );
    }
    examples[id] = { id, focus, checks, report, ...(await highlight(source)) };
  }
  return examples;
}

async function javaSources(): Promise<Record<string, Code>> {
  const sources: Record<string, Code> = {};
  for (const { name, path } of homesOf("guide").flatMap(({ folder }) => filesIn(folder, ".java"))) {
    sources[name] = await highlight(readText(path), "java");
  }
  return sources;
}

export async function buildContent(): Promise<Content> {
  const entries = await readEntries();
  const guide = await readGuide();
  return {
    entries,
    typeFacts: typeFactsOf(entries),
    examples: await runExamples(),
    siblings: await readTitledScripts("siblings"),
    starters: await readTitledScripts("starters"),
    java: await javaSources(),
    guide,
    api: await apiReference(),
    search: searchDocuments(entries, guide),
  };
}
