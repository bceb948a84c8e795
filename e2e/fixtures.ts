import { test as base, expect } from "@playwright/test";
import { serveSite } from "../scripts/site.ts";
import { VIEWS } from "../src/state/views.ts";

export { expect };

/** Serves the production build. Every test also fails on an uncaught error, or on a request to another host. */
export const test = base.extend({
  site: [
    async ({ browserName: _ }, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  /** An idle page fetches Plotly and saves the site, which costs more than most tests do. */
  becomesIdle: [false, { option: true }],
  page: async ({ page, becomesIdle }, use) => {
    if (!becomesIdle) await page.context().addInitScript(() => (window.requestIdleCallback = () => 0));
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()))
        faults.push(`request to ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** Waits until the plots show the present parameters. */
export async function settled(page) {
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
}

export async function open(page, query = "") {
  await page.goto(`./?${query}`);
  await settled(page);
}

/** As Back and Forward do. That is far quicker than `open`, since the page and its workers stay. */
export async function moveTo(page, query) {
  await page.evaluate((query) => {
    history.pushState(null, "", `?${query}`);
    dispatchEvent(new PopStateEvent("popstate"));
    return new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  }, query);
  await settled(page);
}

/** Waits until the plots have been drawn at the new size. */
export async function resize(page, size) {
  await page.setViewportSize(size);
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
}

export function menu(page, name) {
  return page.getByRole("navigation", { name: "Views" }).getByRole("button", { name });
}

/** Opens a view as a user does, from the header. */
export async function goTo(page, view) {
  const { title, listed } = VIEWS[view];
  if (listed) await menu(page, listed.menu).click();
  await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name: title }).click();
}

export function slider(page, name) {
  return page.locator(`input[type="range"][name="${name}"]`);
}

export function panel(page, name) {
  return page.locator(`[data-panel="${name}"]`);
}

/** Types into a slider's number box. */
export async function setExactly(page, name, value) {
  const box = page.locator(".slider", { has: slider(page, name) }).getByRole("spinbutton");
  await box.fill(String(value));
  await box.press("Enter");
}

export function clipboard(page) {
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Drags from the middle of an element, by so many pixels. */
export async function dragBy(page, element, right, down = 0) {
  const { x, y, width, height } = await element.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}
