import { type Browser, chromium, type Page } from "@playwright/test";
import { chromiumOnPath, ensureBrowser } from "../scripts/browser.ts";
import { serveSite } from "../scripts/site.ts";

/** Runs a measurement with the production build served and a browser open. */
export async function withSite<Result>(measure: (browser: Browser, url: string) => Promise<Result>): Promise<Result> {
  ensureBrowser();
  const site = await serveSite();
  const browser = await chromium.launch({ executablePath: chromiumOnPath() });
  try {
    return await measure(browser, site.url);
  } finally {
    await browser.close();
    site.close();
  }
}

/** A laptop-sized page with nothing in its cache. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  await page.addInitScript({ path: "bench/inPage.js" });
  return page;
}
