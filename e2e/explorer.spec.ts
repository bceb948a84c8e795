import { simulateZajc } from "../lib/index.js";
import { clipboard, dragBy, expect, open, PHONE, panel, setExactly, settled, slider, test } from "./fixtures.ts";

const PANELS = ["classical-radius", "quantum-radius", "classical-correlator", "quantum-correlator"];

/** The paths of one series, or of all, in each of the four panels. */
function shapes(page, series = "") {
  const selector = series ? `.plot-marks [data-series="${series}"] path` : ".plot-marks path";
  return Promise.all(
    PANELS.map((name) =>
      panel(page, name)
        .locator(selector)
        .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join()),
    ),
  );
}

/** How far a correlator's simulated point near q = 300 MeV lies above its first [px]. */
async function rise(page, method) {
  const markers = await panel(page, `${method}-correlator`)
    .locator('.plot-marks [data-series="simulated"] path')
    .last()
    .getAttribute("d");
  const heights = [...markers.matchAll(/M[\d.]+,(-?[\d.]+)/g)].map((match) => Number(match[1]));
  return heights[0] - heights[12];
}

async function fitted(page, method) {
  const legend = await panel(page, `${method}-correlator`).locator(".legend").innerText();
  return Number(legend.match(/R² = (\S+) ±/)[1].replace("−", "-"));
}

/** Presses the thumb's track and moves along it, leaving the button down. */
async function dragTo(page, name, share) {
  const { x, y, width, height } = await slider(page, name).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 8 + (width - 16) * share, y + height / 2, { steps: 8 });
}

test("the sliders, the source and all four panels fit a laptop screen", async ({ page }) => {
  await open(page);
  for (const name of ["s", "R0", "P0", "sigma", "eps"]) await expect(slider(page, name)).toBeInViewport({ ratio: 1 });
  for (const name of ["source", ...PANELS]) await expect(panel(page, name)).toBeInViewport({ ratio: 0.999 });
  const scrolls = (element) => element.scrollHeight > element.clientHeight;
  for (const part of ["html", ".figures", ".controls"]) expect(await page.locator(part).evaluate(scrolls)).toBe(false);
});

test("the other formulas are folded away, and named while they are on", async ({ page }) => {
  await open(page, "events=10&norm=pairs");
  const fold = page.locator("summary", { hasText: "Other formulas" });
  await expect(page.getByLabel("Eq. (38) as printed")).toBeHidden();
  await expect(fold).toHaveText("Other formulas: Conserve pairs");
  await page.getByLabel("Presets").selectOption("The printed Eq. (38) fails");
  await expect(fold).toHaveText("Other formulas: Eq. (38) as printed, Conserve pairs");
  await expect(panel(page, "quantum-radius").locator(".legend")).toContainText("as printed");
});

test("past s_crit the classical correlator bends upward and the quantum one does not", async ({ page }) => {
  await open(page);
  await expect(page.locator(".verdict")).toContainText(/allows this source.*1\.76/);
  expect(await rise(page, "classical")).toBeLessThan(0);
  await dragTo(page, "s", 0.97);
  await page.mouse.up();
  await settled(page);
  await expect(page.locator(".verdict")).toContainText("forbids this source");
  expect(await rise(page, "classical")).toBeGreaterThan(0);
  expect(await rise(page, "quantum")).toBeLessThan(0);

  const report = await simulateZajc({ s: Number(await slider(page, "s").inputValue()) });
  expect(await fitted(page, "classical")).toBeCloseTo(report.classical.R2, 2);
  expect(await fitted(page, "quantum")).toBeCloseTo(report.quantum.R2, 3);
});

for (const [name, moves] of Object.entries({
  s: [false, false, true, true],
  R0: [true, true, true, true],
  P0: [true, true, true, true],
  eps: [true, false, true, false],
  sigma: [false, true, false, true],
})) {
  test(`dragging ${name} moves the curves that depend on it, and no axis`, async ({ page }) => {
    await open(page);
    const ticks = () => page.locator(".plot-axes").allTextContents();
    const [simulated, exact, axes] = [await shapes(page, "simulated"), await shapes(page, "exact"), await ticks()];
    await dragTo(page, name, 0.8);
    await settled(page);
    expect((await shapes(page, "simulated")).map((shape, index) => shape !== simulated[index])).toEqual(moves);
    expect((await shapes(page, "exact")).map((shape, index) => shape !== exact[index])).toEqual(moves);
    expect(await ticks()).toEqual(axes);
    await page.mouse.up();
    const typed = await page
      .locator(".slider", { has: slider(page, name) })
      .getByRole("spinbutton")
      .inputValue();
    await expect(page).toHaveURL(new RegExp(`[?&]${name}=${typed}&`));
  });
}

test("a copied link gives the same picture in another window", async ({ page, browser }) => {
  await open(page, "s=0.3&bin=box&eps=60");
  await page.getByRole("button", { name: "Pin" }).click();
  await setExactly(page, "R0", 1.234);
  await page.getByText("Other formulas").click();
  await page.getByLabel("Eq. (38) as printed").check();
  await page.getByText("Sample and bin shape").click();
  await page.getByRole("button", { name: "New sample" }).click();
  await settled(page);
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await clipboard(page);
  expect(link).toMatch(/s=0.3&R0=1.234&P0=200&sigma=1&eps=60&bin=box&dim=1&events=50&mult=1000&seed=(?!1&)\d+/);

  const other = await browser.newPage();
  await other.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 5 }));
  await other.goto(link);
  await settled(other);
  expect(await shapes(other)).toEqual(await shapes(page));
  await other.close();
});

test("Back undoes a whole drag, and Forward redoes it", async ({ page }) => {
  await open(page, "s=0.2");
  const before = await shapes(page);
  await dragTo(page, "s", 1);
  await page.mouse.up();
  await expect(page).toHaveURL(/\?s=1&/);
  await page.goBack();
  await expect(slider(page, "s")).toHaveValue("0.2");
  await settled(page);
  expect(await shapes(page)).toEqual(before);
  await page.goForward();
  await expect(slider(page, "s")).toHaveValue("1");
});

test("a broken link names its faults as text, and the rest applies", async ({ page }) => {
  await open(page, `s=0.9&R0=${encodeURIComponent("<img src=x>")}&P0=5000&eps=40`);
  await expect(page.getByRole("alert")).toContainText(
    'R0 must be a number from 0.2 to 10 fm, not "<img src=x>"; P0 must be',
  );
  await expect(page.locator("main img")).toHaveCount(0);
  await expect(slider(page, "s")).toHaveValue("0.9");
  await expect(slider(page, "eps")).toHaveAttribute("aria-valuetext", "40 MeV");
  await expect(slider(page, "R0")).toHaveAttribute("aria-valuetext", "1 fm");
});

test("a number out of range is refused where it was typed", async ({ page }) => {
  await open(page);
  await setExactly(page, "P0", 5);
  await expect(page.getByRole("alert")).toHaveText("Momentum width must be a number from 20 to 1000 MeV.");
  await expect(slider(page, "P0")).toHaveAttribute("aria-valuetext", "200 MeV");
  await setExactly(page, "P0", 80);
  await expect(page.locator(".verdict")).toContainText(/forbids.*0\.70.*There is no s/);
});

test("a huge job refines in the background and gives way to the next", async ({ page }) => {
  await page.goto("./?events=100000000&mult=100000&dim=3");
  await expect(panel(page, "quantum-correlator")).toContainText(/R² = .* ± /);
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await page.getByRole("button", { name: "Reset" }).click();
  await settled(page);
  expect(await fitted(page, "quantum")).toBeCloseTo((await simulateZajc()).quantum.R2, 3);
});

test("thin statistics are explained", async ({ page }) => {
  await open(page, "dim=3&eps=2");
  for (const name of ["classical-radius", "classical-correlator"])
    await expect(panel(page, name)).toContainText(/Too few pairs.*wider bin/);
  expect((await shapes(page)).join() + (await page.locator("main").innerText())).not.toMatch(/NaN|Infinity/);
});

test("the handle in a radius panel sets s, and the arrow keys move it", async ({ page }) => {
  await open(page);
  const area = panel(page, "quantum-radius").locator(".plot-area");
  const { width } = await area.boundingBox();
  await dragBy(page, panel(page, "quantum-radius").getByRole("slider", { name: "Marker of s" }), (-0.3 * width) / 1.04);
  await expect(slider(page, "s")).toHaveValue("0.2");
  await slider(page, "s").press("ArrowRight");
  await expect(slider(page, "s")).toHaveValue("0.21");
});

test("the family preset draws five values of P0", async ({ page }) => {
  await open(page);
  await page.getByLabel("Presets").selectOption({ label: "Family P₀ = 80 to 200 MeV" });
  await expect(panel(page, "classical-radius").locator('.plot-marks [data-series^="P₀"]')).toHaveCount(4);
  await page.getByRole("button", { name: "Clear 4" }).click();
  await expect(page.locator('[data-series^="P₀"]')).toHaveCount(0);
});

test.describe("when workers fail", () => {
  test("the page says so, and recovers on request", async ({ page }) => {
    await page.route(/worker.*\.js/, (route) => route.abort());
    await open(page);
    await expect(panel(page, "quantum-correlator").getByRole("alert")).toContainText("A worker failed");
    await page.unrouteAll();
    await panel(page, "quantum-correlator").getByRole("button", { name: "Try again" }).click();
    await expect(panel(page, "quantum-correlator")).toContainText("R² = 1.1");
  });

  test("without WebAssembly the plain kernel gives the same numbers", async ({ page }) => {
    await page.route(/worker.*\.js/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `delete self.WebAssembly;${await response.text()}` });
    });
    await open(page, "events=12");
    expect(await fitted(page, "quantum")).toBeCloseTo((await simulateZajc({ events: 12 })).quantum.R2, 2);
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every slider can be seen together with a plot, and answers a finger", async ({ page }) => {
    await open(page);
    await expect(slider(page, "s")).toBeInViewport({ ratio: 1 });
    await expect(panel(page, "source")).toBeInViewport({ ratio: 1 });
    await slider(page, "s").tap({ position: { x: (await slider(page, "s").boundingBox()).width - 12, y: 12 } });
    await expect(page.locator(".verdict")).toContainText("forbids");
    for (const name of ["R0", "P0", "eps", "sigma"]) {
      await slider(page, name).scrollIntoViewIfNeeded();
      await expect(slider(page, name)).toBeInViewport();
      await expect(panel(page, "classical-correlator")).toBeInViewport({ ratio: 0.99 });
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
