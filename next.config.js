import createMdx from "@next/mdx";
import { readFileSync } from "node:fs";

const basePath = (process.env.BASE_PATH ?? "").replace(/\/$/, "");
const folders = JSON.parse(readFileSync(".generated/folders.json", "utf8"));

/** @type {import("next").NextConfig} */
const config = {
  output: "export",
  trailingSlash: true,
  basePath,
  env: { BASE_PATH: basePath, ...folders },
  // npm test runs tsc itself.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
};

export default createMdx({
  options: { remarkPlugins: ["remark-gfm"], rehypePlugins: ["rehype-slug"] },
})(config);
