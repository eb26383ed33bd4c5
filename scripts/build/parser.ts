import { readFile, writeFile } from "node:fs/promises";
import peggy from "peggy";

export default async function generateParser(): Promise<void> {
  const grammar = await readFile("lib/orm/hql/grammar.peggy", "utf8");
  await writeFile(
    "lib/orm/hql/parser.generated.js",
    peggy.generate(grammar, { output: "source", format: "es" }),
  );
}
