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

test.use({ warmUp: true });

test("every script gives in the browser's sandbox the very report that its page shows", async ({
  page,
}) => {
  await page.goto("/guide/");
  await page.addScriptTag({ content: await bundleSandbox() });
  const examples = Object.values(content.examples);
  expect(examples.length).toBeGreaterThan(2 * content.entries.length);
  const runs = examples.flatMap((example) => [
    { ...example, database: "sqlite" },
    ...(/^types.*values$/.test(example.id)
      ? [{ ...example, report: example.postgresqlReport, database: "postgresql" }]
      : []),
  ]);
  for (const { id, source, checks, database, report } of runs) {
    const live = await page.evaluate(
      async (script) => {
        const outcome = await bundled.sandbox.run(script, new AbortController().signal);
        return JSON.stringify(outcome.report);
      },
      { source, checks, database },
    );
    expect.soft(JSON.parse(live), `${id} on ${database}`).toEqual(report);
  }
});
