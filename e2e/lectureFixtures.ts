import { PROGRESS_KEY } from "../src/lessons/progress.ts";
import { expect, open, resize, settled } from "./fixtures.ts";
import { projectionFaults } from "./projection.ts";

export const lecture = (page) => page.locator(".lecture");
export const expectPhase = (page, phase) => expect(lecture(page)).toHaveAttribute("data-phase", phase);
export const kept = (page) => page.evaluate((key) => localStorage.getItem(key), PROGRESS_KEY);

const SCREENS = [
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];

/** On the screen that the page has, and then on the other. */
export async function expectFit(page, name) {
  await settled(page);
  const screens = page.viewportSize().width === SCREENS[0].width ? SCREENS : SCREENS.toReversed();
  for (const screen of screens) {
    await resize(page, screen);
    const message = `${name} at ${screen.width}`;
    await expect.soft.poll(() => page.evaluate(projectionFaults), { message, timeout: 3000 }).toEqual([]);
  }
}

/** Presents the lessons with one key. Nothing overprints or falls off, and no progress is kept. */
export async function giveAsLecture(page, lessons) {
  await open(page, `lesson=${lessons[0].number}&present=1`);
  for (const { number, steps } of lessons) {
    for (const [index, step] of steps.entries()) {
      await expectPhase(page, "predict");
      await expectFit(page, `${number}.${index + 1}, predict`);
      // To try, to glide, and to end the glide at once.
      const glides = Object.values(step.solution).some((value) => typeof value === "number");
      for (let presses = glides ? 3 : 2; presses > 0; presses--) await page.keyboard.press("PageDown");
      await expect(lecture(page)).toHaveAttribute("data-explained", "true", { timeout: 90_000 });
      await expectFit(page, `${number}.${index + 1}, explain`);
      await page.keyboard.press("PageDown");
    }
    await expectPhase(page, "remember");
    await page.keyboard.press("PageDown");
  }
  await expect(page.getByRole("link", { name: "Start", exact: true })).toBeVisible();
  expect(await kept(page)).toBeNull();
}
