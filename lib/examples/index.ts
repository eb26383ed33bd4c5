import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { BUILT_IN_TYPES } from "../orm/types/registry";
import { applyEdits, EXERCISES } from "./exercises";
import { compactImports, moneyExample, valuesExample } from "./templates";
import { SIBLINGS, siblingsExample } from "./templates/siblings";

const ROOT = "lib/examples";

interface Script {
  /** Drafts are stored under this, so it must never change. */
  readonly id: string;
  readonly source: string;
  /** For an exercise. */
  readonly checks?: string;
}

async function read(...path: string[]): Promise<string> {
  return compactImports(await readFile(join(ROOT, ...path), "utf8"));
}

async function filesIn(folder: string): Promise<Script[]> {
  const names = (await readdir(join(ROOT, folder))).filter((name) => name.endsWith(".example.ts"));
  return Promise.all(
    names.map(async (name) => ({
      id: `${folder}/${name.replace(".example.ts", "")}`,
      source: await read(folder, name),
    })),
  );
}

/** Every script that a page shows. */
export async function loadScripts(): Promise<Script[]> {
  const scripts = (
    await Promise.all(["money", "starters", "pitfalls", "guide"].map(filesIn))
  ).flat();
  for (const name of BUILT_IN_TYPES.map((type) => type.getName())) {
    scripts.push(
      { id: `types/${name}/values`, source: await valuesExample(name) },
      { id: `types/${name}/money`, source: await moneyExample(name) },
    );
  }
  for (const group of Object.keys(SIBLINGS))
    scripts.push({ id: `siblings/${group}`, source: await siblingsExample(group) });
  for (const [slug, { solution }] of Object.entries(EXERCISES)) {
    const [source, checks] = await Promise.all([
      read("exercises", slug, "starter.example.ts"),
      read("exercises", slug, "checks.ts"),
    ]);
    scripts.push(
      { id: `exercises/${slug}`, source, checks },
      { id: `solutions/${slug}`, source: applyEdits(source, solution), checks },
    );
  }
  return scripts;
}
