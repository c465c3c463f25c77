import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/lib/chromium.mjs";

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  // The page uses every core itself.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, serviceWorkers: "block", launchOptions: CHROMIUM },
});
