import { pionsOf } from "../src/analysis/collisions.ts";
import { hiddenRadius } from "../src/sources/hidden.ts";
import { dragBy, expect, open, PHONE, panel, setExactly, settled, test } from "./fixtures.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const step = (page, name) => page.getByRole("radio", { name, exact: true });
const reading = (page) => page.locator(".experiment-reading dd").first();
const collisions = async (page) => Number(await page.getByRole("spinbutton", { name: "Collisions" }).inputValue());

/** Whether falling pairs have been drawn since this was called. */
async function watchForFall(page) {
  await page.evaluate(() => {
    new MutationObserver(() => {
      window.hasFallen ||= document.querySelector('[data-series="New pairs"]') !== null;
    }).observe(document.body, { childList: true, subtree: true });
  });
  return () => page.evaluate(() => window.hasFallen === true);
}

test("by keyboard, from the first collision to the revealed source", async ({ page }) => {
  await open(page, "view=experiment&seed=5");
  await expect(panel(page, "mixed-event")).toContainText("Needs a second collision");
  const hasFallen = await watchForFall(page);
  await button(page, "Next collision").press("Enter");
  const [firstCount, secondCount] = [0, 1].map((number) => pionsOf({ seed: 5 }, number).length);
  await expect(panel(page, "collision")).toContainText(`${firstCount * secondCount} mixed pairs`);
  await expect.poll(hasFallen).toBe(true);

  await expect(page).toHaveURL(/collisions=2&/);
  const steps = await page.evaluate(() => history.length);
  await button(page, "Run").press("Enter");
  await expect.poll(() => collisions(page), { timeout: 30_000 }).toBeGreaterThan(4);
  await button(page, "Pause").press("Enter");
  await expect(page).toHaveURL(new RegExp(`collisions=${await collisions(page)}&`));
  expect(await page.evaluate(() => history.length)).toBe(steps + 1);

  await setExactly(page, "collisions", 1000);
  await step(page, "Count").press("ArrowRight");
  await expect(panel(page, "both-histograms")).toBeVisible();
  await step(page, "Divide").press("ArrowRight");
  await settled(page);
  const truth = hiddenRadius(5).toFixed(2);
  await expect(page.locator("main")).not.toContainText("The source has");
  const first = await reading(page).textContent();
  for (let bin = 0; bin < 4; bin++) await panel(page, "ratio").getByRole("slider").first().press("ArrowRight");
  await expect(reading(page)).not.toHaveText(first);
  await step(page, "Fit").press("ArrowRight");
  await expect(page.locator(".experiment-lead")).toContainText(`The source has R = ${truth} fm. You measured`);

  await button(page, "New source").press("Enter");
  await expect(step(page, "Count")).toBeChecked();
  expect(await collisions(page)).toBe(1);
});

test("the lesson's reveal judges the collisions that the student ran, also after a reload", async ({ page }) => {
  await open(page, "lesson=10&step=3&seed=3");
  await button(page, "quadrupled").click();
  await setExactly(page, "collisions", 340);
  await expect(page.locator(".finding")).toContainText("Your 340 collisions");
  const measured = await reading(page).textContent();
  await page.getByRole("link", { name: "Next step" }).click();
  await expect(page).toHaveURL(/step=4/);
  await expect(page).toHaveURL(/collisions=340&/);

  await open(page, "lesson=10&step=4");
  await button(page, "Within an error or two").click();
  await button(page, "Show me").click();
  await expect(page.locator(".finding")).toContainText(`Your 340 collisions gave ${measured.slice("R = ".length)}`);
});

test("the axis of a histogram grows while the collisions run", async ({ page }) => {
  await open(page, "view=experiment&collisions=100");
  const ticks = () => panel(page, "same-event").locator("svg text").allTextContents();
  const before = await ticks();
  await button(page, "Run").click();
  await expect.poll(ticks, { timeout: 30_000 }).not.toEqual(before);
  await expect(button(page, "Pause")).toBeVisible();
});

test("with reduced motion nothing falls or runs by itself", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "view=experiment");
  const hasFallen = await watchForFall(page);
  await button(page, "Next collision").click();
  await settled(page);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await button(page, "Ten times more").click();
  await expect(panel(page, "collision")).toContainText("Collision 20");
  expect(await hasFallen()).toBe(false);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a step's figures and its buttons are in sight together, and the switches act", async ({ page }) => {
    await open(page, "view=experiment&collisions=1500");
    const inSight = async (...parts) => {
      for (const part of [...parts, button(page, "Run")]) await expect(part).toBeInViewport({ ratio: 0.98 });
    };
    await inSight(panel(page, "collision"), panel(page, "same-event"), panel(page, "mixed-event"));
    await step(page, "Divide").tap();
    await inSight(panel(page, "both-histograms"), panel(page, "ratio"));
    await step(page, "Fit").tap();
    await inSight(reading(page), panel(page, "ratio"));
    await dragBy(page, panel(page, "ratio").getByRole("slider").last(), -30);
    await expect(page).toHaveURL(/fitMax=10\d/);

    await step(page, "Reveal").tap();
    await page.getByRole("checkbox", { name: "Coulomb repulsion" }).tap();
    await settled(page);
    const uncorrected = await reading(page).textContent();
    await expect(page.locator(".experiment-lead")).toContainText("too small. Repulsion");
    await page.getByRole("checkbox", { name: "Correct the fit for it" }).tap();
    await expect(reading(page)).not.toHaveText(uncorrected);
  });
});
