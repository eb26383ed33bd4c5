import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/testing/**", "e2e/**"];

/** What each folder of lib may import from the others. Data flows one way. */
const MAY_IMPORT = {
  orm: ["facts"],
  lab: ["orm"],
  runner: ["lab", "orm", "typecase"],
  sandbox: ["runner", "orm", "site", "typecase"],
  workspace: ["runner"],
  cli: ["runner", "workspace", "orm", "typecase"],
  guide: [],
  catalog: ["orm", "facts", "guide", "site"],
  examples: ["orm", "runner", "typecase"],
  site: ["catalog", "runner"],
};

const SQL_JS = { regex: "^sql\\.js", message: "Only lib/orm/jdbc talks to sql.js." };
const NO_UI = {
  regex: "^(react|next|@/)|/(app|components)/",
  message: "lib knows nothing of React or the pages.",
};

/** @type {(folder: string, allowed: string[]) => { regex: string, message: string }} */
function direction(folder, allowed) {
  const forbidden = [...Object.keys(MAY_IMPORT), "facts", "typecase"].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  return {
    regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
    message: `lib/${folder} may import only: ${allowed.join(", ") || "itself"}.`,
  };
}

/** @type {(files: string[], ...patterns: object[]) => import("eslint").Linter.Config} */
const restrict = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  globalIgnores([
    ".next",
    "out",
    "dist",
    ".generated",
    "public",
    "test-results",
    "**/node_modules",
    "**/*.generated.js",
    "next-env.d.ts",
  ]),
  next,
  tseslint.configs.recommended,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Links are plain anchors on purpose: see components/ui/link.tsx.
      "@next/next/no-html-link-for-pages": "off",
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: [...TESTS, "**/*.example.ts", "**/fixtures/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  // Playwright's fixtures have a function named "use".
  { files: ["e2e/**"], rules: { "react-hooks/rules-of-hooks": "off" } },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
    restrict([`lib/${folder}/**`], direction(folder, allowed), NO_UI, SQL_JS),
  ),
  restrict(["lib/orm/jdbc/**"], direction("orm", MAY_IMPORT.orm), NO_UI),
  {
    files: ["lib/{orm,lab,runner}/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "localStorage", "navigator"],
    },
  },
  restrict(["app/**", "components/**"], SQL_JS, {
    regex: "lib/(orm|lab|cli|typecase)",
    message: "Pages draw reports. Scripts run in the sandbox or in the build.",
  }),
);
