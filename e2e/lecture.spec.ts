import { readFileSync } from "node:fs";
import { LESSONS } from "../src/lessons/index.ts";
import { PROGRESS_KEY, writeProgress } from "../src/lessons/progress.ts";
import { VIEW_NAMES, VIEWS } from "../src/state/views.ts";
import { expect, goTo, menu, moveTo, open, slider, test } from "./fixtures.ts";
import { expectFit, expectPhase, kept, lecture } from "./lectureFixtures.ts";

test("the ten-minute script runs by keyboard", async ({ page }) => {
  const [script] = /## s_crit in ten minutes.*?\n## /s.exec(readFileSync("docs/classroom.md", "utf8"));
  const links = [...script.matchAll(/^\| \d+ \| `\?([^`]+)`/gm)].map(([, query]) => query);
  expect(links).toHaveLength(6);
  await open(page, links[0]);
  for (const query of links) {
    await moveTo(page, query);
    if (query.includes("lesson")) {
      await expectPhase(page, "predict");
      for (const phase of ["try", "explain"]) {
        await page.keyboard.press("PageDown");
        await expectPhase(page, phase);
      }
      await expect(lecture(page)).toHaveAttribute("data-explained", "true");
    } else {
      await expect(page.locator("[data-panel]:visible")).toHaveCount(2);
    }
    await expectFit(page, query);
  }
});

test("the views that teach fit a projector", async ({ page }) => {
  await open(page, "present=1");
  for (const view of VIEW_NAMES.filter((name) => VIEWS[name].listed?.menu !== "Analyse")) {
    await goTo(page, view);
    await expect(page).toHaveURL(view === "zajc" ? /./ : new RegExp(`view=${view}`));
    await expectFit(page, view);
  }
});

test("a rehearsed step is asked afresh, glides to its goal, and leaves a slider its arrows", async ({ page }) => {
  const { setup, solution, choices } = LESSONS.find(({ number }) => number === 3).steps[0];
  const record = { prediction: 0, answer: { text: "Rehearsed.", link: "?s=1" }, isEarned: true, isShown: false };
  const rehearsed = writeProgress({ 3.1: record });
  await page.addInitScript(([key, text]) => (localStorage[key] ??= text), [PROGRESS_KEY, rehearsed]);
  const s = async () => Number(await slider(page, "s").inputValue());
  await open(page, "lesson=3");
  await expect(page.getByText("Rehearsed.")).toBeVisible();
  await menu(page, "Teach").click();
  await page.getByRole("link", { name: /^Presentation mode/ }).click();
  await expectPhase(page, "predict");
  await expect(page.locator('.dock :is([data-right], [aria-pressed="true"], [data-status="earned"])')).toHaveCount(0);
  const header = await page.locator(".header").innerText();

  await slider(page, "s").press("ArrowRight");
  expect(await s()).toBeCloseTo(setup.s + 0.01);
  await expectPhase(page, "predict");
  const wrong = choices.findIndex(({ isRight }) => !isRight);
  await lecture(page).getByRole("button").nth(wrong).click();
  await slider(page, "s").press("PageDown");
  await expectPhase(page, "try");
  expect(await s()).toBeCloseTo(setup.s + 0.01);

  await page.keyboard.press("ArrowRight");
  await expect.poll(s, { intervals: [30] }).toBeGreaterThan(setup.s + 0.02);
  expect(await s()).toBeLessThan(solution.s);
  await expect(lecture(page)).toHaveAttribute("data-explained", "true");
  expect(await s()).toBe(solution.s);
  await expect(lecture(page).locator('button[data-right="false"]:visible')).toHaveCount(1);

  await page.keyboard.press("ArrowDown");
  await expect(page).toHaveURL(/step=2/);
  expect(await page.locator(".header").innerText()).toBe(header);
  await page.keyboard.press("PageUp");
  await expect(lecture(page)).toHaveAttribute("data-explained", "true");
  await page.keyboard.press("ArrowLeft");
  await expectPhase(page, "try");
  expect(await s()).toBe(setup.s);

  await page.getByRole("button", { name: "End presentation" }).click();
  await expect(page.getByText("Rehearsed.")).toBeVisible();
  expect(await kept(page)).toBe(rehearsed);
});
