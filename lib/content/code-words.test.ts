import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { splitAtCode } from "./code-words";
import { Document } from "./markdown";

const codeIn = (text) => splitAtCode(text).filter((_, i) => i % 2 === 1);

test("code is told from words by its shape", () => {
  expect(
    codeIn(
      "Since 6.2, @Type(My.class) gives varchar(1) to a Byte[] in PostgreSQL, e.g. with deepCopy. See java.sql.Date.",
    ),
  ).toEqual(["@Type(My.class)", "varchar(1)", "Byte[]", "deepCopy", "java.sql.Date"]);
});

test("all code in the prose of entries and guide pages is in backticks", async () => {
  const bare = (node) => {
    if (node.type === "text") {
      return codeIn(node.value);
    }
    return node.type === "heading" ? [] : (node.children ?? []).flatMap(bare);
  };
  const files = readdirSync("lib/content", { recursive: true }).filter((file) =>
    /\.mdx?$/.test(file),
  );
  expect(files.length).toBeGreaterThan(60);
  for (const file of files) {
    expect(bare((await Document.read(`lib/content/${file}`)).tree), file).toEqual([]);
  }
});
