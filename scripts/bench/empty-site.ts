import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { write } from "../build/files";

const ROOT = ".generated/empty-site";

/** Builds the baseline, a static Next page with one line of text, and returns its folder. */
export async function buildEmptySite(): Promise<string> {
  await write(
    `${ROOT}/next.config.mjs`,
    `export default { output: "export", turbopack: { root: ${JSON.stringify(resolve("."))} } };`,
  );
  await write(
    `${ROOT}/app/layout.js`,
    "export default ({ children }) => <html><body>{children}</body></html>;",
  );
  await write(`${ROOT}/app/page.js`, "export default () => <h1>Empty</h1>;");
  execFileSync(process.execPath, ["node_modules/next/dist/bin/next", "build", ROOT], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  await write(`${ROOT}/out/site.json`, '{ "basePath": "" }');
  return `${ROOT}/out`;
}
