import { readFile } from "node:fs/promises";
import peggy from "peggy";
import { writeWhole } from "./files";

export default async function generateParser(): Promise<void> {
  const grammar = await readFile("lib/orm/hql/grammar.peggy", "utf8");
  await writeWhole(
    "lib/orm/hql/parser.generated.js",
    peggy.generate(grammar, { output: "source", format: "es" }),
  );
}
