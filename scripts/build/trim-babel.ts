import type { Plugin } from "esbuild";
import { readFile } from "node:fs/promises";

const SYNTAX_PLUGINS = /const mixinPlugins = \{[^}]*\};/;

/** Leaves out the parser's syntaxes that no script is read with, such as Flow and JSX. */
export const trimBabel: Plugin = {
  name: "trim-babel",
  setup(build) {
    build.onLoad({ filter: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      return { contents: source.replace(SYNTAX_PLUGINS, "const mixinPlugins = { typescript };") };
    });
  },
};
