import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { content, expect, test } from "./site";

/** The page's own sandbox, with no page around it. */
async function bundleSandbox() {
  const folders = JSON.parse(readFileSync(".generated/folders.json", "utf8"));
  const { outputFiles } = await build({
    entryPoints: ["components/playground/page-sandbox.ts"],
    bundle: true,
    write: false,
    globalName: "bundled",
    define: { "process.env": JSON.stringify(folders) },
  });
  return outputFiles[0].text;
}

test("every script gives in the browser's sandbox the very report that its page shows", async ({
  page,
}) => {
  await page.goto("/guide/");
  await page.addScriptTag({ content: await bundleSandbox() });
  const examples = Object.values(content.examples);
  expect(examples.length).toBeGreaterThan(2 * content.entries.length);
  for (const { id, source, checks, report } of examples) {
    const live = await page.evaluate(
      async (script) => {
        const outcome = await bundled.sandbox.run(
          script.source,
          script.checks,
          new AbortController().signal,
        );
        return JSON.stringify(outcome.report);
      },
      { source, checks },
    );
    expect.soft(JSON.parse(live), id).toEqual(report);
  }
});
