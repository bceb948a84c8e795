import { MENUS, VIEW_NAMES, VIEWS } from "../src/state/views.ts";
import { expect, goTo, menu, open, PHONE, test } from "./fixtures.ts";

const navigation = (page) => page.getByRole("navigation", { name: "Views" });

test("the menus work by keyboard, and say which view is open", async ({ page }) => {
  await open(page, "events=10");
  await expect(navigation(page).getByRole("link")).toHaveText(["Explorer"]);
  await expect(navigation(page).getByRole("button")).toHaveText([...MENUS, "Teach"]);
  const learn = menu(page, "Learn");
  await learn.press("Enter");
  await expect(learn).toHaveAttribute("aria-expanded", "true");
  await page.keyboard.press("Tab");
  await expect(navigation(page).getByRole("link", { name: /^Lessons/ })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(learn).toHaveAttribute("aria-expanded", "false");
  for (const key of ["Space", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(learn).toHaveText("Learn: Why they bunch");
  await expect(learn).toBeFocused();
  await expect(page).toHaveURL(/view=bunching/);
  for (const key of ["Enter", "Shift+Tab"]) await page.keyboard.press(key);
  await expect(learn).toHaveAttribute("aria-expanded", "false");
});

/** Runs in the page: the texts of those that cannot be seen whole, even where a long menu scrolls in a low window. */
async function outOfReach(elements) {
  const texts = [];
  for (const element of elements) {
    element.scrollIntoView({ block: "nearest" });
    const share = await new Promise((resolve) => {
      const observer = new IntersectionObserver(([{ intersectionRatio }]) => {
        observer.disconnect();
        resolve(intersectionRatio);
      });
      observer.observe(element);
    });
    if (share < 0.99) texts.push(element.textContent);
  }
  return texts;
}

test.describe("by touch", () => {
  test.use(PHONE);

  test("the first screen leads a newcomer to the lessons", async ({ page }) => {
    await open(page, "events=10");
    const link = page.getByRole("link", { name: "Start with the lessons" });
    await expect(link).toBeInViewport({ ratio: 1 });
    await link.tap();
    await expect(page.getByRole("region", { name: "Lessons" })).toBeVisible();
  });

  test("the header and its menus fit every width, under the longest title", async ({ page }) => {
    await open(page, "events=10");
    await goTo(page, VIEW_NAMES.toSorted((a, b) => VIEWS[b].title.length - VIEWS[a].title.length)[0]);
    // 640 × 360 is a laptop at 200 %.
    for (const [width, height] of [
      [320, 568],
      [375, 740],
      [640, 360],
      [768, 1024],
    ]) {
      await page.setViewportSize({ width, height });
      for (const name of [...MENUS, "Teach"]) {
        await menu(page, name).tap();
        await expect(menu(page, name)).toHaveAttribute("aria-expanded", "true");
        const parts = page.locator(".header :is(a, button):visible");
        await expect.poll(() => parts.evaluateAll(outOfReach), `${name} at ${width}`).toEqual([]);
        await page.getByRole("heading", { level: 1 }).tap();
        await expect(menu(page, name)).toHaveAttribute("aria-expanded", "false");
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
});
