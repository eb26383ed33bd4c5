import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { typecase: fileURLToPath(new URL("lib/typecase.ts", import.meta.url)) } },
  test: {
    include: ["{lib,scripts}/**/*.test.ts"],
    globalSetup: "scripts/build/parser.ts",
    setupFiles: "lib/orm/testing/setup.ts",
    testTimeout: 120_000,
  },
});
