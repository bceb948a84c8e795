import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { qrPath } from "../src/ui/classroom/sharing.ts";
import { openShare } from "./classroomFixtures.ts";
import { clipboard, expect, goTo, open, PHONE, settled, slider, test } from "./fixtures.ts";

const play = (page) => page.getByRole("button", { name: "Play a sweep of s" });
const pause = (page) => page.getByRole("button", { name: "Pause the sweep of s" });
const shownS = async (page) => Number(await slider(page, "s").inputValue());

test("the first screen fetches no dialog and no other view, and stays under 150 KB", async ({ page, site }) => {
  const files = new Set();
  page.context().on("request", (request) => files.add(request.url().slice(site.length).split("?")[0] || "index.html"));
  await open(page);
  expect([...files].filter((file) => /Dialog|View|Lessons|katex/i.test(file))).toEqual([]);
  expect([...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0)).toBeLessThan(150e3);
});

test("a dialog that cannot be fetched is explained, and the page stays as it is", async ({ page }) => {
  await open(page, "s=0.9");
  await page.route(/ShareDialog.*\.js/, (route) => route.abort());
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("alert")).toContainText("the network is down, or a new release has replaced this one");
  await expect(slider(page, "s")).toHaveValue("0.9");
});

test("a view that cannot be fetched is explained, and opens with its settings after a reload", async ({ page }) => {
  await open(page, "s=0.9");
  await page.route(/UncertaintyView.*\.js/, (route) => route.abort());
  await goTo(page, "uncertainty");
  await expect(page.getByRole("alert")).toContainText("the network is down, or a new release has replaced this one");
  await settled(page);
  await page.unrouteAll();
  await page.getByRole("link", { name: "Reload with the same settings" }).click();
  await expect(page).toHaveTitle(/^Uncertainty/);
  await expect(slider(page, "s")).toHaveValue("0.9");
});

test("the QR code is large, and holds the present link without the projector's type size", async ({ page }) => {
  await open(page, "s=0.9&seed=7&present=1");
  const dialog = await openShare(page);
  await dialog.getByRole("button", { name: "Copy address" }).click();
  const link = await clipboard(page);
  expect(link).toMatch(/\?s=0\.9&.*seed=7/);
  expect(link).not.toContain("present");
  const code = dialog.getByRole("img", { name: /QR code/ });
  await expect(code.locator("path")).toHaveAttribute("d", qrPath(link).path);
  await expect(code).toBeInViewport({ ratio: 1 });
  expect((await code.boundingBox()).height).toBeGreaterThan(0.75 * 720);
});

test("presentation mode enlarges type and lines, survives Reset and lessons, and ends on request", async ({ page }) => {
  const sizes = () =>
    page.evaluate(() =>
      [
        [".legend", "fontSize"],
        [".xtick text", "fontSize"],
        ['.plot-marks [data-series="exact"] path', "strokeWidth"],
      ].map(([selector, name]) => Number.parseFloat(getComputedStyle(document.querySelector(selector))[name])),
    );
  await open(page, "s=0.9");
  const usual = await sizes();
  await (await openShare(page)).getByRole("button", { name: "Presentation mode" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page).toHaveURL(/s=0\.5&.*present=1/);
  await settled(page);
  for (const [index, size] of (await sizes()).entries()) expect(size / usual[index]).toBeGreaterThan(1.2);

  for (const [width, height] of [
    [1024, 768],
    [1920, 1080],
    [1280, 720],
  ]) {
    await page.setViewportSize({ width, height });
    for (const figure of await page.locator("[data-panel]").all()) await expect(figure).toBeInViewport({ ratio: 0.99 });
  }
  await page.getByRole("button", { name: "End presentation" }).click();
  await expect.poll(sizes).toEqual(usual);
});

test("a sweep waits to be asked, keeps the axes still, and is one step for Back", async ({ page }) => {
  await open(page, "s=0.8");
  const ticks = () => page.locator(".plot-axes").allTextContents();
  const [axes, entries] = [await ticks(), await page.evaluate(() => history.length)];
  expect(await shownS(page)).toBe(0.8);
  await play(page).press("Enter");
  await expect(pause(page)).toBeFocused();
  await expect.poll(() => shownS(page)).toBeGreaterThan(0.8);
  expect(await ticks()).toEqual(axes);
  await expect(page).toHaveURL(/\?s=1&/);
  await expect(play(page)).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect(slider(page, "s")).toHaveValue("0.8");
});

test("a sweep gives way to its own button, to Escape and to another control", async ({ page }) => {
  await open(page, "s=0");
  for (const interrupt of [
    () => pause(page).click(),
    () => page.keyboard.press("Escape"),
    () => slider(page, "R0").click(),
  ]) {
    const before = await shownS(page);
    await play(page).click();
    await expect.poll(() => shownS(page), { intervals: [20] }).toBeGreaterThan(before);
    await interrupt();
    await expect(play(page)).toBeVisible();
    const s = await shownS(page);
    expect(s).toBeLessThan(1);
    await expect(page).toHaveURL(new RegExp(`\\?s=${s}&`));
  }
});

test("with reduced motion a sweep steps", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "s=0.75");
  const seen = await slider(page, "s").evaluateHandle((input) => {
    const values = [];
    new MutationObserver(() => values.push(input.value)).observe(input, { attributeFilter: ["aria-valuetext"] });
    return values;
  });
  await play(page).click();
  await expect.poll(() => seen.jsonValue()).toEqual(["0.8", "0.9", "1"]);
});

test("the embed code shows the picture without the frame, and leaves its host's history alone", async ({ page }) => {
  await open(page, "s=0.9&seed=7");
  await (await openShare(page)).getByRole("button", { name: "Copy embed code" }).click();
  const body = `<!doctype html><title>Course</title>${await clipboard(page)}`;
  await page.goto("icon.svg");
  await page.goto(await page.evaluate((html) => URL.createObjectURL(new Blob([html], { type: "text/html" })), body));
  const [host, entries] = [page.url(), await page.evaluate(() => history.length)];

  const frame = page.frameLocator("iframe");
  await settled(frame);
  await expect(slider(frame, "s")).toHaveValue("0.9");
  await slider(frame, "R0").press("End");
  await expect.poll(() => page.frames()[1].url()).toMatch(/R0=10&.*embed=1/);
  const whole = await frame.getByRole("link", { name: /Open in the HBT explorer/ }).getAttribute("href");
  expect(whole).toMatch(/s=0\.9&R0=10&.*seed=7/);
  expect(whole).not.toContain("embed");

  await frame.getByRole("button", { name: "Reset" }).click();
  await expect.poll(() => page.frames()[1].url()).toMatch(/s=0\.5&R0=1&.*embed=1/);
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([host, entries]);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the sweep and both dialogs answer a finger, and nothing overlaps", async ({ page }) => {
    await open(page, "s=0.95");
    await play(page).tap();
    await expect(slider(page, "s")).toHaveValue("1");
    for (const name of ["Share", "Data and export: Classical correlator"]) {
      await page.getByRole("button", { name }).tap();
      await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 1 });
      const boxes = await page
        .locator(".dialog-body > *")
        .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
      for (const [index, box] of boxes.slice(1).entries()) expect(box.top).toBeGreaterThanOrEqual(boxes[index].bottom);
      await page.getByRole("button", { name: "Close" }).tap();
      await expect(page.getByRole("dialog")).toHaveCount(0);
    }
  });
});
