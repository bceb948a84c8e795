import axe from "axe-core";
import { LESSONS } from "../src/lessons/index.ts";
import { clipboard, dragBy, expect, menu, moveTo, open, PHONE, setExactly, settled, slider, test } from "./fixtures.ts";

const dock = (page) => page.locator(':is(aside, section)[aria-label="Lessons"]');
const button = (page, name) => dock(page).getByRole("button", { name, exact: true });
const link = (page, name) => dock(page).getByRole("link", { name, exact: true });
const title = (page) => dock(page).getByRole("heading");
const result = (page) => dock(page).getByRole("status");
const choices = (page) => dock(page).getByRole("group").getByRole("button");
const showAll = (page) => page.getByRole("button", { name: "Show all" }).click();

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a step is done by touch, and brings its task and its result into sight", async ({ page }) => {
    await open(page, "lesson=1&step=2");
    await choices(page).last().tap();
    await expect(dock(page).locator(".task")).toBeInViewport({ ratio: 1 });
    const { width, height } = await slider(page, "q").boundingBox();
    await slider(page, "q").tap({ position: { x: 0.9 * width, y: height / 2 } });
    await expect(result(page).getByText("As you predicted.")).toBeInViewport({ ratio: 1 });
    await dock(page).getByText("Show the maths").tap();
    await expect(dock(page).locator(".katex").first()).toBeInViewport({ ratio: 1 });
    await link(page, "Next step").tap();
    await expect(title(page)).toHaveText("The ruler");
  });
});

test("progress survives a reload, is not earned by “Show me”, and can be cleared", async ({ page }) => {
  const mark = dock(page).getByRole("link", { name: /^Step 1/ });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "lesson=8");
  await expect(dock(page).locator(".dock-body")).toHaveCSS("scroll-behavior", "auto");
  await choices(page).first().click();
  await button(page, "Check").click();
  await expect(result(page)).toContainText("Not yet.");
  await button(page, "Show me").click();
  await expect(page).toHaveURL(/detectorB=0/);
  await page.reload();
  await button(page, "Check").click();
  await expect(result(page)).toContainText("You were shown this.");
  await expect(mark).toHaveAccessibleName(/shown, not done/);

  await page.getByRole("button", { name: "Reset" }).click();
  const [a, b] = ["A", "B"].map((name) => page.locator(`[data-knob="detector${name}"]`));
  await dragBy(page, b, (await a.boundingBox()).x - (await b.boundingBox()).x);
  await expect(mark).toHaveAccessibleName(/\(done\)/);

  await open(page, "lesson=list");
  await expect(dock(page).getByRole("link", { name: /1 of \d steps done/ })).toHaveAttribute("href", /step=2/);
  await expect(link(page, "Continue")).toHaveAttribute("href", "?lesson=8&step=2");
  await button(page, "Clear my progress").click();
  await button(page, "Yes, clear it").click();
  await page.reload();
  await expect(button(page, "Clear my progress")).toBeDisabled();
  await expect(link(page, "Start")).toHaveAttribute("href", "?lesson=8&step=1");
});

test("the first screen offers the lessons, and fetches them only then", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await open(page);
  expect(fetched.filter((url) => /lessons/i.test(url))).toEqual([]);
  await menu(page, "Learn").click();
  await page.getByRole("link", { name: /^Lessons/ }).click();
  await expect(dock(page).getByRole("listitem")).toHaveCount(LESSONS.length);
  expect(fetched.filter((url) => /lessons/i.test(url))).not.toEqual([]);
});

test("a bare link sets its step up, and a copied link keeps the picture", async ({ page }) => {
  await open(page, "lesson=3&step=4");
  await expect(slider(page, "s")).toHaveValue("0.95");
  await showAll(page);
  await setExactly(page, "s", 0.5);
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.goto(await clipboard(page));
  await settled(page);
  await expect(title(page)).toHaveText("Move the limit");
  await expect(slider(page, "s")).toHaveValue("0.5");
});

test("Back goes through the steps and then leaves, and Reset returns to the step", async ({ page }) => {
  await open(page, "s=0.25");
  await open(page, "lesson=5");
  await link(page, "Next step").click();
  await expect(page).toHaveURL(/step=2/);
  await expect(slider(page, "s")).toHaveValue("0.92");
  await showAll(page);
  await setExactly(page, "s", 0.5);
  await expect(page).toHaveURL(/s=0\.5&/);
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await expect(page).toHaveURL(/s=0\.92&.*lesson=5&step=2/);
  await page.goBack();
  await expect(slider(page, "s")).toHaveValue("0.5");
  await page.goBack();
  await expect(slider(page, "s")).toHaveValue("0.92");
  await page.goBack();
  await expect(title(page)).toHaveText("How equal is equal?");
  await expect(slider(page, "s")).toHaveValue("0.8");
  // Long enough for the page to have written an entry of its own, if it were going to.
  await page.waitForTimeout(700);
  await page.goBack();
  await expect(slider(page, "s")).toHaveValue("0.25");
  await expect(dock(page)).toHaveCount(0);
});

test("a link to a lesson shows no other view while the lesson loads", async ({ page }) => {
  await page.route(/Lessons.*\.js/, async (route) => {
    await expect.soft(page.locator("main")).toHaveText("Loading…");
    await route.continue();
  });
  await open(page, "lesson=8");
  await expect(page.locator(".bunching-picture")).toBeVisible();
});

test("a lesson or step that does not exist is named", async ({ page }) => {
  await open(page, "lesson=99");
  await expect(page.getByRole("alert")).toContainText("There is no lesson 99");
  await expect(dock(page).getByRole("listitem")).toHaveCount(LESSONS.length);
  await open(page, "lesson=3&step=9");
  await expect(page.getByRole("alert")).toContainText("Lesson 3 has no step 9");
  await expect(title(page)).toHaveText("A peak that turns over");
});

test("a change that the task did not ask for is named, and can be put back", async ({ page }) => {
  await open(page, "lesson=3");
  await choices(page).last().click();
  await showAll(page);
  await setExactly(page, "R0", 5);
  await setExactly(page, "s", 0.96);
  await expect(result(page)).toContainText("the question is for R₀ = 1 fm");
  await button(page, "Put it back").click();
  await expect(result(page)).toContainText("As you predicted.");
  await expect(slider(page, "s")).toHaveValue("0.96");
});

test("a step can be done by keyboard alone, and checks itself", async ({ page }) => {
  await open(page, "lesson=list");
  await dock(page)
    .getByRole("link", { name: /Crossing/ })
    .press("Enter");
  await expect(title(page)).toBeFocused();
  await choices(page).first().focus();
  for (const key of ["Tab", "Tab", "Space", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(slider(page, "s")).toBeFocused();
  await page.keyboard.press("End");
  await expect(result(page)).toContainText("As you predicted.");
  await button(page, "Close the lessons").press("Enter");
  await expect(menu(page, "Learn")).toBeFocused();
  await expect(page.locator("[data-pointed]")).toHaveCount(0);
});

test("a bold term and the glossary open over a lesson, and leave it as it was", async ({ page }) => {
  await open(page, "lesson=3");
  await choices(page).first().click();
  await link(page, "classical reading").press("Enter");
  await expect(page.getByRole("dialog", { name: "Classical reading" })).toContainText("as a point");
  await page.keyboard.press("Escape");
  await expect(link(page, "classical reading")).toBeFocused();
  await link(page, "Glossary").click();
  await expect(page.getByRole("dialog", { name: "Glossary" })).toContainText("Packet width (fm)");
  await page.keyboard.press("Escape");
  await expect(link(page, "Glossary")).toBeFocused();
  await expect(choices(page).first()).toHaveAttribute("aria-pressed", "true");
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} lessons`, async ({ page }) => {
    async function expectClean() {
      await settled(page);
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).toEqual([]);
    }
    await page.emulateMedia({ colorScheme });
    await open(page, `lesson=${colorScheme === "light" ? "1&step=3" : "4&step=2"}`);
    await choices(page).last().click();
    await button(page, "Show me").click();
    await expect(result(page)).toContainText("Not as you predicted.");
    await expectClean();
    await moveTo(page, `lesson=${colorScheme === "light" ? "10&step=3" : "8"}`);
    await expectClean();
    await dock(page).locator(".term").first().click();
    await expectClean();
    await page.keyboard.press("Escape");
    await link(page, "All lessons").click();
    await expectClean();
    for (const name of ["Glossary", "For teachers"]) {
      await link(page, name).click();
      await expectClean();
      await page.keyboard.press("Escape");
    }
  });
}
