import { clipboard, dragBy, expect, goTo, open, PHONE, panel, setExactly, settled, slider, test } from "./fixtures.ts";

const SMALL = "events=10&mult=300";
const plotly = (page) => page.locator(".plot .js-plotly-plot");
const layoutOf = (page) => plotly(page).evaluate(({ layout }) => JSON.parse(JSON.stringify(layout)));
const lastTick = (page, name) => panel(page, name).locator(".xtick text").last();

async function copiedLink(page) {
  await page.getByRole("button", { name: "Copy link" }).click();
  return new URL(await clipboard(page));
}

test.describe("when idle", () => {
  test.use({ becomesIdle: true });
  test("Plotly is fetched only once the first screen is final", async ({ page }) => {
    const isPlotly = async (response) => (await response.body().catch(() => "")).includes("plotly_relayout");
    const fetched = page.waitForResponse(isPlotly);
    await open(page, SMALL);
    const finalAt = Date.now();
    expect((await fetched).request().timing().startTime).toBeGreaterThan(finalAt);
  });
});

test("an enlarged panel zooms, pans and toggles, follows the sliders, and changes no parameter", async ({ page }) => {
  await open(page, SMALL);
  const before = await copiedLink(page);
  await panel(page, "classical-correlator").locator(".plot").dblclick();
  await expect(page).toHaveURL(/focus=c/);
  await settled(page);
  await expect(panel(page, "quantum-correlator")).toBeHidden();

  const area = plotly(page).locator(".nsewdrag");
  await dragBy(page, area, 200, 100);
  await expect.poll(async () => (await layoutOf(page)).xaxis.range[0]).toBeCloseTo(400, -1);
  const zoomed = (await layoutOf(page)).xaxis.range;
  await plotly(page).locator(".legendtoggle").first().click();
  const visible = () => plotly(page).evaluate(({ data }) => data.filter((t) => t.visible === true).map((t) => t.name));
  await expect.poll(visible).toEqual([expect.stringMatching(/^exact/)]);
  before.searchParams.set("focus", "c");
  expect(Object.fromEntries((await copiedLink(page)).searchParams)).toEqual(Object.fromEntries(before.searchParams));

  await setExactly(page, "R0", 1.2);
  await settled(page);
  // R² = R₀²(1 − s²) − (ħc/2P₀)² = 0.837 fm², and a little more with the bin.
  expect(await visible()).toEqual([expect.stringMatching(/^exact 0\.8[34]/)]);
  expect((await layoutOf(page)).xaxis.range).toEqual(zoomed);

  await plotly(page).locator('.modebar-btn[data-title="Pan"]').click();
  await dragBy(page, area, 100);
  await expect.poll(async () => (await layoutOf(page)).xaxis.range[0]).toBeLessThan(zoomed[0]);
  await page.getByLabel("Log y").check();
  await expect.poll(async () => (await layoutOf(page)).yaxis.type).toBe("log");
  await page.getByRole("button", { name: "Reset axes" }).click();
  await expect.poll(() => layoutOf(page)).toMatchObject({ xaxis: { range: [0, 800] }, yaxis: { type: "linear" } });

  const { x, y, height } = await area.boundingBox();
  await page.mouse.move(x + 2, y + height * (1 / 2.25));
  await expect(plotly(page).locator(".hovertext")).toContainText("C(q) = ");
  await page.keyboard.press("Escape");
  await expect(panel(page, "quantum-correlator")).toBeVisible();
  await expect(page).not.toHaveURL(/focus=/);
});

test("while a slider is held, an enlarged panel ends on the same curves and legend as after the release", async ({
  page,
}) => {
  await open(page, `${SMALL}&focus=d`);
  const drawn = () =>
    plotly(page).evaluate((plot) => [
      ...[...plot.querySelectorAll(".scatterlayer .js-line")].map((path) => path.getAttribute("d")),
      plot.querySelector(".legend").textContent,
    ]);
  const before = await drawn();
  const { x, y, width, height } = await slider(page, "R0").boundingBox();
  await slider(page, "R0").hover();
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 6 });
  await settled(page);
  const legend = () =>
    plotly(page).evaluate(({ data }) => data.flatMap((trace) => (trace.showlegend ? trace.name : [])).join(""));
  await expect.poll(async () => (await drawn()).at(-1) === (await legend())).toBe(true);
  const held = await drawn();
  await page.mouse.up();
  await settled(page);
  expect(await drawn()).toEqual(held);
  expect(held).not.toEqual(before);
});

test("a link enlarges a panel by letter or name, a map as a heat map, and names an unknown one", async ({ page }) => {
  await open(page, "view=events&focus=d");
  const map = await plotly(page).evaluate(({ data }) => {
    const { type, x, z } = data.find((trace) => trace.z);
    return { type, peak: z[(x.length - 1) / 2][(x.length - 1) / 2] };
  });
  expect(map.type).toBe("heatmap");
  expect(map.peak).toBeCloseTo(2, 6);
  await goTo(page, "uncertainty");
  await expect(panel(page, "phase-space")).toBeVisible();

  await open(page, "view=ee&figure=3&time=2&focus=ww-event");
  await expect(panel(page, "ww-event").locator(".js-plotly-plot")).toBeVisible();
  await open(page, `${SMALL}&focus=z`);
  await expect(page.getByRole("alert")).toContainText('focus must be one of a, b, c, d, source, not "z"');
});

test("only its handles move the fit window, in a small panel and in a zoomed one", async ({ page }) => {
  await open(page, "view=events");
  const out = panel(page, "correlator-out");
  const radius = await out.locator(".legend").innerText();
  await dragBy(page, out.locator(".plot-area"), -120, -50);
  await settled(page);
  expect(await out.locator(".legend").innerText()).toBe(radius);
  const [from, to] = ["from", "to"].map((end) => page.getByLabel(`Window ${end}, exact value`));
  await expect(to).toHaveValue("auto");

  const end = out.getByRole("slider", { name: "End of the fit window" });
  const fitted = Number(await end.getAttribute("aria-valuenow"));
  const axisEnd = await lastTick(page, "correlator-out").textContent();
  const { width } = await out.locator(".plot-area").boundingBox();
  await dragBy(page, end, (-50 * width) / Number(axisEnd));
  await expect(to).toHaveValue(String(fitted - 50));
  await end.press("ArrowLeft");
  await expect(out.locator(".legend")).toContainText(`–${fitted - 55} MeV`);
  await settled(page);
  await expect(lastTick(page, "correlator-out")).toHaveText(axisEnd);

  await out.getByRole("button", { name: /^Enlarge/ }).click();
  await settled(page);
  await dragBy(page, plotly(page).locator(".nsewdrag"), -430, -100);
  await expect(end).toBeHidden();
  await expect(to).toHaveValue(String(fitted - 55));
  await page.getByRole("button", { name: "Reset axes" }).click();
  await dragBy(page, out.getByRole("slider", { name: "Start of the fit window" }), 800);
  await expect(from).toHaveValue(String(fitted - 60));
});

test("the correlators share a q axis that keeps still, says when it rescales, and locks", async ({ page }) => {
  const expectEnd = async (end) => {
    for (const method of ["classical", "quantum"]) await expect(lastTick(page, `${method}-correlator`)).toHaveText(end);
  };
  await open(page, `${SMALL}&R0=3`);
  await expectEnd("800");
  await setExactly(page, "R0", 10);
  await expectEnd("200");
  await expect(panel(page, "quantum-correlator")).toContainText("zoomed in ×4");
  await setExactly(page, "R0", 5);
  await page.goto((await copiedLink(page)).href);
  await expectEnd("200");

  await page.getByRole("button", { name: "Lock the q axis" }).first().click();
  await setExactly(page, "R0", 1);
  await page.goto((await copiedLink(page)).href);
  await expectEnd("200");
  await page.getByRole("button", { name: "Lock the q axis" }).last().click();
  await expectEnd("800");
  await expect(panel(page, "classical-correlator")).toContainText("zoomed out ×4");
});

test("a number box takes a comma and a unit, and refuses the rest by name", async ({ page }) => {
  await open(page, SMALL);
  await page.getByLabel("Packet width, exact value").clear();
  await page.keyboard.type("0,5\n");
  await expect(slider(page, "sigma")).toHaveAttribute("aria-valuetext", "0.5 fm");
  await setExactly(page, "P0", " 0.3 GeV");
  await setExactly(page, "P0", "3 fm");
  await expect(page.getByRole("alert")).toHaveText('Momentum width must be a number from 20 to 1000 MeV, not "3 fm".');
  await expect(slider(page, "P0")).toHaveAttribute("aria-valuetext", "300 MeV");
});

test("a notice lies outside its plot, and advises the afterburner's own width", async ({ page }) => {
  await open(page, "view=events&KT=3000&sigma=5");
  const out = panel(page, "correlator-out");
  await expect(out.locator(".panel-message")).toContainText("a smaller σ");
  await expect(page.locator(".figures")).not.toContainText("wider bin");
  const [plot, notice] = await Promise.all([".plot", ".panel-message"].map((part) => out.locator(part).boundingBox()));
  expect(notice.y).toBeGreaterThanOrEqual(plot.y + plot.height);
});

test("the spectrum's title agrees with both widths in its legend", async ({ page }) => {
  await open(page, `view=uncertainty&eps=200&${SMALL}`);
  const numbers = async (part) => (await panel(page, "spectrum").locator(part).innerText()).match(/\d+/g).map(Number);
  const widths = await numbers(".legend");
  const percents = await numbers("h2");
  expect(percents).toHaveLength(2);
  // Both are rounded to whole numbers: half a per cent is 1 MeV.
  for (const [index, percent] of percents.entries())
    expect(Math.abs(200 + 2 * percent - widths[index])).toBeLessThan(1.5);
});

test.describe("when workers fail midway", () => {
  test("no partial numbers are left standing", async ({ page }) => {
    await page.goto("./?events=100000000");
    const figure = panel(page, "quantum-correlator");
    await expect(figure).toContainText(/R² = .* ± /);
    await page.route(/worker.*\.js/, (route) => route.abort());
    for (const worker of page.workers()) {
      await worker.evaluate(() => void setTimeout(() => reportError(new Error("out of memory"))));
    }
    await expect(figure.getByRole("alert")).toContainText("The simulation stopped");
    await expect(figure).not.toContainText("±");
    await expect(figure.locator('.plot-marks [data-series="simulated"]')).toHaveCount(0);
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("an enlarged panel fits beside its slider", async ({ page }) => {
    await open(page, SMALL);
    await page.getByRole("button", { name: "Enlarge: Classical radius" }).tap();
    await expect(plotly(page)).toBeInViewport({ ratio: 0.99 });
    await expect(slider(page, "s")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
