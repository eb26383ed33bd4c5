import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  forbidOnly: true,
  // One more than the two cores that it is timed on, since tests also wait for timeouts.
  workers: 3,
  projects: [
    { name: "site", testIgnore: "install.spec.ts" },
    { name: "install", testMatch: "install.spec.ts" },
  ],
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { launchOptions: LAUNCH_OPTIONS, viewport: { width: 1440, height: 900 } },
});
