import { EE_FIGURES } from "../src/parameters/ee.ts";
import { column, expectSame, expectSameCurve, exported } from "./exportFixtures.ts";
import { clipboard, expect, moveTo, open, PHONE, panel, setExactly, settled, slider, test } from "./fixtures.ts";

const SMALL = "view=ee&events=300";
const legend = (page, name) => panel(page, name).locator(".legend");

/** Counts the requests for events that the page sends to its workers. */
async function countGeneration(page) {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.generations = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message?.path?.includes("selectGenerated")) window.generations++;
      post.call(this, message, ...rest);
    };
  });
  return () => page.evaluate(() => window.generations);
}

for (const [device, options] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(`on a ${device}`, () => {
    test.use(options);
    test("every figure draws marks in every panel, and is no wider than the screen", async ({ page }) => {
      await open(page, SMALL);
      for (const figure of EE_FIGURES) {
        await test.step(`figure ${figure}`, async () => {
          await moveTo(page, `${SMALL}&figure=${figure}&time=10`);
          await expect(page.locator(`input[name="figure"][value="${figure}"]`)).toBeChecked();
          const panels = await page.locator("[data-panel]").all();
          expect(panels.length).toBeGreaterThan(1);
          for (const each of panels)
            await expect(each.locator('.plot-marks [data-series] path[d^="M"]').first()).toBeAttached();
          await expect(page.locator("main")).not.toContainText(/NaN|undefined|Infinity/);
          await expect(page.getByRole("alert")).toHaveCount(0);
          await expect(page.locator(".ee-caption")).not.toHaveText(/^Figure/);
          expect(await page.locator(".figures").evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
        });
      }
    });
  });
}

test("pairs are counted in LEP's window, stand beside its radii, and draw every figure that has a method", async ({
  page,
}) => {
  await page.goto("./?view=ee&events=1000");
  await page.getByRole("button", { name: "Count pairs instead" }).click();
  await settled(page);
  const { printed, series } = await exported(page, "lep-radii");
  const { parameters, window } = printed[0].ranges[0].fit3d;
  const [here, ...lep] = series("R_long").filter((row) => row[1] === "Z⁰");
  expect(window).toEqual([50, 1000]);
  expectSame(here.slice(3, 5), [parameters.long.value, parameters.long.error]);
  expect(lep.map((row) => row[3])).toEqual([0.85, 0.989]);
  await moveTo(page, `${SMALL}&method=pairs`);
  for (const name of ["Pair momentum", "Resonances", "Radii"]) {
    await page.getByRole("radio", { name, exact: true }).check({ force: true });
    await settled(page);
    await expect(page.locator('[data-panel^="ww-pair"] [data-series] path[d^="M"]').first()).toBeAttached();
  }
});

test("the copied commands generate the page's events and print its curves", async ({ page }) => {
  await open(page, `${SMALL}&figure=7&seed=5&Rc=1&exogamy=0&sigma=0.6`);
  const { printed, series } = await exported(page, "ww-resonances-side");
  const [all, withoutLongLived] = printed.filter(({ axis }) => axis === "side");
  expectSameCurve(series("all pions"), all);
  expectSameCurve(series("no long-lived"), withoutLongLived);
});

test("the afterburner and the figure leave the events alone, while R_c makes them anew", async ({ page }) => {
  const generations = await countGeneration(page);
  await open(page, SMALL);
  const [made, before] = [await generations(), await legend(page, "z0-correlator").textContent()];
  expect(made).toBeGreaterThan(0);
  await setExactly(page, "sigma", 0.4);
  await settled(page);
  await expect(legend(page, "z0-correlator")).not.toHaveText(before);
  for (const name of ["Classical", "Yields"]) {
    await page.getByRole("radio", { name }).check({ force: true });
    await settled(page);
  }
  expect(await generations()).toBe(made);
  await setExactly(page, "Rc", 1.2);
  await settled(page);
  expect(await generations()).toBe(2 * made);
});

test("the yields are those of their command, and the switch forbids exogamous clusters", async ({ page }) => {
  await open(page, `${SMALL}&figure=4`);
  const { printed, series } = await exported(page, "cluster-mass");
  const withGaps = printed[1].clusterMass.values.map((value) => value || null);
  expectSame(column(series("W⁺W⁻"), 2), withGaps);
  await expect(legend(page, "cluster-mass")).toContainText(/exogamous share 0\.[1-9]/);
  await page.getByRole("checkbox", { name: "Let the two Ws mix" }).uncheck();
  await expect(legend(page, "cluster-mass")).toContainText(/exogamous share 0\.0+\b/);
});

test("the tables export their numbers with errors and credits, and their commands print them", async ({ page }) => {
  const numbers = (rows, source) => rows.filter((row) => row[2] === source).flatMap((row) => row.slice(3, 5));
  await open(page, `${SMALL}&figure=4`);
  const origins = await exported(page, "origins");
  expectSame(
    numbers(origins.series("⟨N⟩"), "here"),
    origins.printed.flatMap(({ pionsPerCharge: { value, error } }) => [value, error]),
  );
  expect(origins.rows).toContainEqual(["⟨N⟩", "Z⁰", "paper", 6.1, null, "hep-ph/9811270, section 4.2"]);
  await moveTo(page, `${SMALL}&figure=5`);
  const radii = await exported(page, "radii");
  expectSame(
    numbers(radii.series("R_side"), "here"),
    radii.printed.filter(({ axis }) => axis === "side").flatMap(({ moment }) => [moment.R, moment.Rerr]),
  );
});

test("the event display's command prints the event on show", async ({ page }) => {
  await open(page, "view=ee&figure=3&event=7&seed=2&Rc=1.1&exogamy=0&time=5");
  const { header, rows, printed } = await exported(page, "ww-event");
  expect(column(rows, header.indexOf("start z (fm)"))).toEqual(printed[0].lines.map(({ start }) => start.z + 0));
});

test("an event plays, pauses and scrubs, and a link keeps the moment", async ({ page }) => {
  const census = panel(page, "ww-event").locator(".ee-census");
  await open(page, "view=ee&figure=3&event=3&time=0");
  await expect(census).toContainText("0 clusters, 0 pions");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.locator(".ee-clock")).not.toContainText("0.0 fm");
  await slider(page, "time").fill("8");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await expect(census).toContainText(/[1-9]\d* clusters, [1-9]\d* pions/);
  const seen = await census.textContent();
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.goto(await clipboard(page));
  await expect(page.locator(".ee-clock")).toContainText("8.0 fm");
  await expect(census).toHaveText(seen);
});

test("with reduced motion an event does not play by itself", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "view=ee&figure=3");
  await expect(page.locator(".ee-clock")).toContainText("10.0 fm");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("a link that asks for a huge sample shows curves and stays responsive", async ({ page }) => {
  await page.goto("./?view=ee&events=100000000");
  await expect(legend(page, "ww-correlator")).toContainText("±");
  await page.getByRole("link", { name: "Explorer", exact: true }).click();
  await page.getByRole("button", { name: "Reset" }).click();
  await settled(page);
  await expect(panel(page, "quantum-correlator")).toBeVisible();
});

test("choosing Classical keeps a bin of 20 MeV here, and widens it for event files, where it is the default", async ({
  page,
}) => {
  for (const [link, eps] of [
    ["view=ee&events=100&eps=20", "20"],
    ["view=events", "100"],
  ]) {
    await open(page, link);
    await page.getByRole("radio", { name: "Classical" }).check({ force: true });
    await expect(page.locator(".slider", { has: slider(page, "eps") }).getByRole("spinbutton")).toHaveValue(eps);
  }
});
