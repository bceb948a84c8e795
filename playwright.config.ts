import { defineConfig } from "@playwright/test";
import { chromiumOnPath } from "./scripts/browser.ts";

export default defineConfig({
  testDir: "e2e",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: chromiumOnPath() },
  },
});
