import axe from "axe-core";
import { openExport, openShare, PLACES } from "./classroomFixtures.ts";
import { expect, menu, moveTo, open, PHONE, panel, settled, slider, test } from "./fixtures.ts";

const LAPTOP = { viewport: { width: 1280, height: 720 }, hasTouch: false };

async function expectNoViolation(page, colorScheme, onlyRules = undefined) {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = await page.evaluate(async (runOnly) => {
    const rules = runOnly ? { runOnly } : { rules: { "target-size": { enabled: true } } };
    const { violations } = await window.axe.run({ resultTypes: ["violations"], ...rules });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  }, onlyRules);
  expect.soft(found, `${colorScheme}, ${page.viewportSize().width} px wide`).toEqual([]);
}

/** The scheme changes only colours, so one run of the other rules serves both. */
async function inBothSchemes(page) {
  await expectNoViolation(page, "light");
  await expectNoViolation(page, "dark", ["color-contrast", "link-in-text-block"]);
}

/** Without loading the page, and simulating it, again. */
async function turnInto({ viewport, hasTouch }, page, session) {
  await page.setViewportSize(viewport);
  await session.send("Emulation.setTouchEmulationEnabled", { enabled: hasTouch });
  await page.waitForFunction((hasTouch) => matchMedia("(pointer: coarse)").matches === hasTouch, hasTouch);
  await settled(page);
}

async function unfoldAll(page) {
  await page.locator("details").evaluateAll((all) => all.map((details) => details.toggleAttribute("open", true)));
}

test.describe("on a laptop and on a phone, axe finds nothing", () => {
  for (const [kind, places] of Object.entries({
    "the views": PLACES.filter((place) => place.startsWith("view=")),
    "the course": PLACES.filter((place) => !place.startsWith("view=")),
    "other stages and modes": [
      "view=bunching&stage=speckle&shots=1",
      "view=experiment&phase=reveal&collisions=100&repulsion=1",
      "focus=a&events=10",
      "s=0.95&present=1",
      "s=0.95&embed=1&R0=none",
    ],
  })) {
    test(`in ${kind}`, async ({ page }) => {
      test.slow();
      const session = await page.context().newCDPSession(page);
      await open(page, places[0]);
      for (const place of places) {
        await test.step(place, async () => {
          await moveTo(page, place);
          await unfoldAll(page);
          await inBothSchemes(page);
          await turnInto(PHONE, page, session);
          await unfoldAll(page);
          await expectNoViolation(page, "light");
          await turnInto(LAPTOP, page, session);
        });
      }
    });
  }

  test("in a menu and the dialogs", async ({ page }) => {
    async function inEach(check) {
      await menu(page, "Learn").click();
      await check(page);
      await page.keyboard.press("Escape");
      for (const show of [() => openShare(page), () => openExport(page, panel(page, "classical-correlator"))]) {
        await expect(await show()).toBeVisible();
        await check(page);
        await page.keyboard.press("Escape");
      }
    }
    await open(page, "s=0.95");
    await inEach(inBothSchemes);
    await turnInto(PHONE, page, await page.context().newCDPSession(page));
    await inEach(() => expectNoViolation(page, "light"));
  });
});

test("sliders announce their value with its unit", async ({ page }) => {
  await open(page, "R0=2.5&P0=150");
  await expect(slider(page, "R0")).toHaveAttribute("aria-valuetext", "2.5 fm");
  await expect(slider(page, "P0")).toHaveAttribute("aria-valuetext", "150 MeV");
  await expect(slider(page, "R0")).toHaveAccessibleName(/Source size/);
});

test("the keyboard alone opens a plot's summary and table, and comes back to where it was", async ({ page }) => {
  await open(page, "s=0.95");
  const button = page.getByRole("button", { name: "Data and export: Classical correlator" });
  const wanted = await button.elementHandle();
  for (let tabs = 0; tabs < 60 && !(await wanted.evaluate((target) => target.matches(":focus"))); tabs++)
    await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  const dialog = page.getByRole("dialog", { name: "Classical correlator" });
  await expect(dialog).toContainText("rises with q");
  await expect(dialog.getByRole("row").nth(1).getByRole("cell")).toContainText(["simulated", "0", "2"]);
  await expect(dialog.getByRole("button", { name: "Close" })).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(dialog.getByLabel("Size of the picture")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(dialog.getByLabel("Caption")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(dialog.getByRole("button", { name: "Save SVG" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
});
