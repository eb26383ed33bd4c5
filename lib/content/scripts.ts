import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { HIBERNATE_3_6 } from "../hibernate/3.6/version";
import { contentFolder, homesOf, readText, scriptsIn } from "./files";
import { readFocus, type Focus } from "./focus";
import type { Recipe } from "./money/recipes";
import { compactImports, finishScript } from "./script-layout";

export interface Script {
  /** Drafts are stored under this, so it must never change. */
  readonly id: string;
  /** The file that it comes from. */
  readonly path: string;
  readonly source: string;
  readonly focus: Focus;
  /** For an exercise. */
  readonly checks?: string;
}

/** Every script that a page shows. */
export async function loadScripts(): Promise<Script[]> {
  const scripts = [
    ...homesOf("types").flatMap(({ name, folder }) => entryScripts(name, folder)),
    ...(await Promise.all(homesOf("types").map(({ name, folder }) => moneyScript(name, folder)))),
    ...homesOf("guide").flatMap(({ name, folder }) => guideScripts(name, folder)),
    ...["siblings", "starters"].flatMap((kind) =>
      scriptsIn(contentFolder(kind)).map(({ name, path }) => readScript(`${kind}/${name}`, path)),
    ),
  ];
  refuseRepeatedIds(scripts);
  return scripts;
}

function readScript(id: string, path: string): Script {
  return { id, path, ...readFocus(compactImports(readText(path))) };
}

function entryScripts(type: string, folder: string): Script[] {
  return scriptsIn(folder).map(({ name, path }) =>
    readScript(name === "values" ? `types/${type}/values` : `pitfalls/${name}`, path),
  );
}

/** Written from a recipe, because the Money of one entry differs from the next in a few lines only. */
async function moneyScript(name: string, folder: string): Promise<Script> {
  const path = join(folder, "money.ts");
  const recipe: Recipe = (await import(pathToFileURL(resolve(path)).href)).default;
  const type = HIBERNATE_3_6.registry.basic(name);
  const code = recipe({ name, className: type.constructor.name, isMutable: type.isMutable() });
  return { id: `types/${name}/money`, path, ...readFocus(await finishScript(code)) };
}

function guideScripts(slug: string, folder: string): Script[] {
  const exercise = join(folder, "exercise");
  const checks = readText(join(exercise, "checks.ts"));
  return [
    ...scriptsIn(folder).map(({ name, path }) =>
      readScript(name === "money" ? `money/${slug}` : `guide/${name}`, path),
    ),
    { ...readScript(`exercises/${slug}`, join(exercise, "starter.example.ts")), checks },
    { ...readScript(`solutions/${slug}`, join(exercise, "solution.example.ts")), checks },
  ];
}

function refuseRepeatedIds(scripts: readonly Script[]): void {
  const paths = new Map<string, string>();
  for (const { id, path } of scripts) {
    if (paths.has(id)) {
      throw new Error(
        `${paths.get(id)} and ${path} would both have the id ${id}. Rename the new one.`,
      );
    }
    paths.set(id, path);
  }
}
