import { expect, open, PHONE, settled, slider, test } from "./fixtures.ts";

const reading = (page) => page.locator(".bead + .reading");
const shotCount = async (page) => Number(await page.locator("[data-shots]").getAttribute("data-shots"));
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function middleOf(page, name) {
  const { x, y, width, height } = await page.locator(`[data-knob="${name}"]`).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** How often the brightness along the screen's middle row turns from rising to falling. */
function countGrains(page) {
  return page
    .locator(".bunching canvas")
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, canvas.height >> 1, canvas.width, 1);
      const reds = data.filter((_, index) => index % 4 === 0).filter((red, index, all) => red !== all[index - 1]);
      return reds.filter((red, index) => red > reds[index - 1] && red > reds[index + 1]).length;
    });
}

test("dragging B onto A gives 2, 0 and 1, and the keys move points and detectors", async ({ page }) => {
  await open(page, "view=bunching");
  const [a, b] = [await middleOf(page, "detectorA"), await middleOf(page, "detectorB")];
  await page.mouse.move(b.x, b.y);
  await page.mouse.down();
  await page.mouse.move(a.x + 3, b.y, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/detectorB=0&/);
  for (const [name, rate] of Object.entries({ Fermions: "0.00", Distinguishable: "1.00", Bosons: "2.00" })) {
    await page.getByRole("radio", { name }).check();
    await expect(reading(page)).toHaveText(rate);
  }
  await slider(page, "point2").press("End");
  await slider(page, "detectorB").press("PageUp");
  // 1 + cos(0.0173 · 12.5 · 20)
  await expect(slider(page, "detectorB")).toHaveAttribute("aria-valuetext", "20, pairs come 0.62 times as often");
});

test("the shots play, pause into the link and step", async ({ page }) => {
  await open(page, "view=bunching&stage=speckle&detectorB=0");
  await expect.poll(() => shotCount(page)).toBeGreaterThan(2);
  await button(page, "Pause").click();
  const count = await shotCount(page);
  await expect(page).toHaveURL(new RegExp(`shots=${count}&`));
  await button(page, "Next shot").click();
  await expect.poll(() => shotCount(page)).toBe(count + 1);
  const value = await reading(page).textContent();
  await expect(page).toHaveURL(new RegExp(`shots=${count + 1}&`));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await settled(page);
  await expect(reading(page)).toHaveText(value);
});

test.describe("with reduced motion", () => {
  test.use({ reducedMotion: "reduce" });

  test("the outcome stands at once; a larger source has finer grains, and a coherent one no peak", async ({ page }) => {
    await open(page, "view=bunching&stage=speckle&detectorB=0&shots=2500&sourceSize=3");
    expect(await shotCount(page)).toBe(2500);
    // The peak's error is 2/√shots = 0.04.
    expect(Math.abs(Number(await reading(page).textContent()) - 1.99)).toBeLessThan(0.16);
    const coarse = await countGrains(page);
    await slider(page, "sourceSize").press("End");
    expect(await countGrains(page)).toBeGreaterThan(2 * coarse);
    await page.getByRole("checkbox", { name: /Lock the phases/ }).check();
    await settled(page);
    await expect(reading(page)).toHaveText("1.00");
  });

  test("the peak's width gives the size of a star and of a fireball", async ({ page }) => {
    for (const units of ["star", "fireball"]) {
      await open(page, `view=bunching&stage=units&units=${units}&sourceSize=4&shots=2000`);
      const [, size, error] = (await page.locator("figcaption").textContent()).match(/([\d.]+) ± ([\d.]+)/);
      expect(Math.abs(size - 4)).toBeLessThan(4 * error);
    }
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags a point and a detector, and every stage is in sight with its controls", async ({ page }) => {
    await open(page, "view=bunching");
    const session = await page.context().newCDPSession(page);
    for (const name of ["point1", "detectorA"]) {
      const before = Number(await slider(page, name).inputValue());
      const { x, y } = await middleOf(page, name);
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x - 40, y }] });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await expect.poll(async () => Number(await slider(page, name).inputValue())).toBeLessThan(before - 3);
    }
    const stages = { "Two points": "statistics", "Many points": "coherent", "Real sizes": "sourceSize" };
    for (const [name, control] of Object.entries(stages)) {
      await page.getByRole("radio", { name }).check();
      await expect(page.locator(".bunching")).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(`[name="${control}"]`).first()).toBeInViewport({ ratio: 0.99 });
    }
  });
});
