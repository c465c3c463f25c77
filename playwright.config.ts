import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./scripts/lib/chromium.mjs";

export default defineConfig({
  testDir: "tests/browser",
  snapshotPathTemplate: "tests/reference/screenshots/{arg}{ext}",
  forbidOnly: true,
  // A page can use every core itself, but most tests spend much of their time waiting.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, serviceWorkers: "block", launchOptions: CHROMIUM },
});
