import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { withError } from "../src/base/format.ts";
import { expandingEvent } from "../src/sources/expanding.ts";
import { csv, oscar1997, oscar2013 } from "../test/io/fixtures.ts";
import { hepDataYaml } from "../test/support/measuredTables.ts";
import { runHbt } from "../test/support/runHbt.ts";
import { column, expectSame, expectSameCurve, exported } from "./exportFixtures.ts";
import { clipboard, expect, goTo, open, PHONE, panel, setExactly, settled, slider, test } from "./fixtures.ts";

const EVENTS = Array.from({ length: 24 }, (_, event) => expandingEvent(7, event).particles);
const SAMPLE = { "run.csv.gz": gzipSync(csv(EVENTS)) };

const sampleLine = (page) => page.locator(".sample-line");
const legend = (page) => panel(page, "correlator-out").locator(".legend");
const showPanels = (page, name) => page.getByRole("radio", { name }).check({ force: true });

/** Does not wait for the example's curves. */
async function openForFiles(page, query) {
  await page.goto(`./?${query}`);
  await sampleLine(page).waitFor();
}

/** Drops files, given as contents by name, on the page. */
async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  for (const type of ["dragenter", "drop"]) await page.dispatchEvent("main", type, { dataTransfer });
}

async function load(page, files) {
  await drop(page, files);
  await expect(sampleLine(page).locator("strong")).toContainText(Object.keys(files)[0]);
  await settled(page);
}

/** A folder with the same files, for the command. */
function folderOf(files) {
  const cwd = test.info().outputPath("files");
  mkdirSync(cwd, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return { cwd };
}

test("the view opens on an example, whose copied command prints its radii", async ({ page }) => {
  await open(page, "view=events&panels=radii&scanKT=0,600");
  await expect(sampleLine(page)).toContainText("Example");
  const { printed, series } = await exported(page, "radii-fit-KT");
  const [side, long] = ["side", "long"].map((axis) => column(series(axis), 3));
  const wanted = printed[0].radii.map((at) => at.long.fit.R);
  expectSame(long, wanted);
  expect(long[0]).toBeGreaterThan(side[0]);
  expect(long[1]).toBeLessThan(long[0]);
});

test("a dropped gzip gives the command's numbers, and its sliders are live", async ({ page }) => {
  const folder = folderOf(SAMPLE);
  await openForFiles(page, "view=events");
  await load(page, SAMPLE);
  const { stdout } = runHbt(["correlate", "run.csv.gz", "--points", "81", "--json"], folder);
  expectSameCurve((await exported(page, "correlator-out", folder)).series("π⁺"), JSON.parse(stdout));

  await page.getByRole("radio", { name: "Classical" }).check({ force: true });
  await setExactly(page, "eps", 120);
  await setExactly(page, "KT", 200);
  await settled(page);
  const { printed, series } = await exported(page, "correlator-long", folder);
  expect(printed[0]).toMatchObject({ K: [200, 0, 0], axis: "long", settings: { method: "classical", eps: 120 } });
  expectSameCurve(series("π⁺"), printed[0]);
});

test("a ROOT tree and its branches are chosen in a dialog, and the copied command repeats the choice", async ({
  page,
}) => {
  const files = { "several.root": readFileSync("test/io/root/several.root") };
  await openForFiles(page, "view=events");
  await drop(page, files);
  await expect(page.getByRole("alert")).toContainText("several trees hold particles");
  await page.getByRole("button", { name: "Choose tree and columns" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Tree").selectOption("run/odd");
  await expect(dialog.getByRole("status")).toContainText("no column for event, pdg");
  const branches = { Event: "collision", "PDG code": "kind", t: "when", x: "a", y: "b", z: "c" };
  for (const [label, branch] of Object.entries(branches)) {
    await dialog.getByLabel(label, { exact: true }).selectOption({ label: branch });
  }
  await dialog.getByRole("button", { name: "Read with these" }).click();
  await expect(sampleLine(page)).toContainText("4 events");
  await settled(page);
  const { printed, series } = await exported(page, "correlator-out", folderOf(files));
  expectSameCurve(series("π⁺"), printed[0]);

  await load(page, { "vectors.root": readFileSync("test/io/root/vectors.root") });
  await expect(sampleLine(page)).toContainText("5 events");
});

test("a dropped file gives the radii of hbt pairs over those of RHIC, kept or streamed", async ({ page }) => {
  const folder = folderOf(SAMPLE);
  const flags = "--kT-bins 100,300,600 --cells 8 --both-charges --fsi coulomb --tmax 1000 --json".split(" ");
  const { ranges } = JSON.parse(runHbt(["pairs", "run.csv.gz", ...flags], folder).stdout);
  const query = "view=events&method=pairs&panels=radii&kTBins=100,300,600&cells=8&bothCharges=1&fsi=coulomb&tmax=1000";
  for (const memory of [200, 0]) {
    await openForFiles(page, `${query}&memory=${memory}`);
    await load(page, SAMPLE);
    const { printed, series } = await exported(page, "pair-radii-side", folder);
    for (const wanted of [ranges, printed[0].ranges]) {
      const numbers = wanted.flatMap(({ mT, fit3d }) => [mT, fit3d.parameters.side.value, fit3d.parameters.side.error]);
      expectSame(
        series("fit").flatMap((row) => row.slice(1, 4)),
        numbers,
      );
    }
    expect(series("STAR")[0].slice(1, 3)).toEqual([262, 5.21]);
  }
});

test("from a minimum-bias file to radii by centrality, beside a second model and own points", async ({ page }) => {
  const model = (flags) => runHbt(`generate minbias --events 30 --mult 250 ${flags}`.split(" ")).stdout;
  const files = { "early.csv": model("--tau 6"), "late.csv": model("--tau 11 --seed 2") };
  const folder = folderOf(files);
  const name = "<b>my_model</b> -1";
  await openForFiles(page, "view=events&method=pairs&panels=radii&bothCharges=1&kTBins=100,300,600&cells=6");
  await load(page, { "early.csv": files["early.csv"] });
  await page.getByText("Centrality and reaction plane").click();
  await page.getByLabel("Events", { exact: true }).selectOption("By centrality");
  await page.getByLabel("Centrality (%)").fill("0,25,60");
  await page.keyboard.press("Enter");
  await settled(page);
  await page.getByRole("button", { name: "Keep", exact: true }).click();
  await page.getByLabel("Name of early.csv").fill(name);
  await page.keyboard.press("Enter");

  await page.getByRole("button", { name: "Add points…" }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("kT [GeV],R_long,error\n0.2,6.5,0.25\n0.4,4.x,0.5");
  await page.getByRole("button", { name: "Add these points" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("line 3");
  await page.keyboard.press("Escape");
  await drop(page, { "paper.csv": "kT [GeV],R_long,error\n0.2,6.5,0.25\n0.4,4.5,0.5" });
  await page.getByLabel("Citation of paper").fill("=Our paper");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Remove paper" }).click();
  await page.getByRole("button", { name: "Bring back paper" }).click();

  // What is kept outlasts a reload. The second model is streamed, so its percentiles take a pass of their own.
  const query = "view=events&method=pairs&panels=radii&bothCharges=1&kTBins=100,300,600&cells=6";
  await openForFiles(page, `${query}&centrality=0,25,60&abscissa=kT&memory=0`);
  await load(page, { "late.csv": files["late.csv"] });
  const shown = panel(page, "pair-radii-long").locator(".legend");
  await expect(shown).toContainText(name);
  await expect(shown.locator("b, sub")).toHaveCount(0);
  const { printed, series, about } = await exported(page, "pair-radii-long", folder);
  for (const [place, model] of ["late.csv", name].entries()) {
    for (const percentiles of ["0–25", "25–60"]) {
      const ranges = printed[place].ranges.filter(({ centrality }) => centrality.join("–") === percentiles);
      expect(ranges).toHaveLength(2);
      expectSame(
        series(`${model}, ${percentiles} %`).flatMap((row) => row.slice(1, 4)),
        ranges.flatMap(({ meanKT, fit3d: { parameters } }) => [meanKT, parameters.long.value, parameters.long.error]),
      );
    }
  }
  expect(series("paper").map((row) => row.slice(1, 4))).toEqual([
    [200, 6.5, 0.25],
    [400, 4.5, 0.5],
  ]);
  expect(about["# citation"]).toEqual(["'=Our paper"]);
});

test("a pair of two species is picked from the file's, and drawn against k* with its two signs", async ({ page }) => {
  const asKaon = (each) => ({ ...each, pdg: 321, E: Math.hypot(0.493677, each.px, each.py, each.pz) });
  const files = {
    "two.csv": csv(EVENTS.map((event) => event.map((each) => (each.pdg === -211 ? asKaon(each) : each)))),
  };
  await openForFiles(
    page,
    "view=events&method=pairs&fsi=coulomb&kTBins=0,2000&qBins=6&curveIn=kStar&tmax=1000&etaMax=2",
  );
  await load(page, files);
  await page.getByLabel("Pair", { exact: true }).selectOption("π⁺-K⁺");
  await expect(sampleLine(page)).toContainText("π⁺-K⁺");
  await settled(page);
  await expect(page.locator(".who-first")).toContainText("C₊/C₋ =");
  const { printed, series } = await exported(page, "pairs-signs", folderOf(files));
  const { positive, negative } = printed[0].ranges[0].asymmetry;
  expect(printed[0].settings).toMatchObject({ with: 321, etaMax: 2 });
  expectSameCurve(series("C₊"), { ...positive, q: positive.q.map((q) => q / 2) });
  expectSameCurve(series("C₋"), { ...negative, q: negative.q.map((q) => q / 2) });
});

test("protons with the strong force give the command's curve and radius, and their peak is in sight", async ({
  page,
}) => {
  const asProton = (each) => ({ ...each, pdg: 2212, E: Math.hypot(0.938272, each.px, each.py, each.pz) });
  const files = { "protons.csv": csv(EVENTS.map((event) => event.map(asProton))) };
  await openForFiles(page, "view=events&method=pairs&pdg=2212&fsi=strong&kTBins=0,2000&tmax=1000");
  await load(page, files);
  const { printed, series } = await exported(page, "pairs-inv", folderOf(files));
  const [{ inv, fit }] = printed[0].ranges;
  expect(printed[0].settings).toMatchObject({ pdg: 2212, fsi: "strong" });
  expectSameCurve(series("p"), inv);
  const { value, error } = fit.parameters.R;
  await expect(panel(page, "pairs-inv").locator(".legend")).toContainText(`R = ${withError(value, error)} fm`);
  // Exchange and Coulomb alone keep C below 1. The attraction lifts it around k* = 20 MeV.
  const peak = inv.C.filter((_, bin) => Math.abs(inv.q[bin] - 45) < 10);
  expect(Math.min(...peak)).toBeGreaterThan(1);
  const [area, line] = await Promise.all(
    [".plot-area", '[data-series="p, fit"]'].map((part) => panel(page, "pairs-inv").locator(part).boundingBox()),
  );
  expect(line.y).toBeGreaterThan(area.y);
});

test("a file of momenta alone is refused by an afterburner, and then mixed, with a word on its flat ratio", async ({
  page,
}) => {
  const rows = EVENTS.flatMap((particles, event) => particles.map(({ pdg, px, py, pz }) => [event, pdg, px, py, pz]));
  await open(page, "view=events&kTBins=100,600&cells=5");
  await expect(page.locator(".to-pairs")).toContainText("not what an experiment would quote");
  await drop(page, { "tracks.csv": `event,pdg,px,py,pz\n${rows.join("\n")}\n` });
  await page.getByRole("button", { name: "Use the momenta alone" }).click();
  await expect(sampleLine(page)).toContainText("tracks.csv");
  await expect(page.locator(".warnings")).toContainText("flat");
  await expect(page.locator(".warnings")).not.toContainText("--");
  await expect(panel(page, "pairs-inv").locator("[data-series] path").first()).toBeAttached();
});

test("the blast wave's side radius falls with m_T only while it flows", async ({ page }) => {
  async function fall() {
    await settled(page);
    const [slow, fast] = (await exported(page, "pair-radii-side")).series("fit");
    return (slow[2] - fast[2]) / Math.hypot(slow[3], fast[3]);
  }
  await open(page, "view=events&events=20&kTBins=100,300,700&cells=10");
  await page.getByRole("radio", { name: "Blast wave" }).check({ force: true });
  expect(await fall()).toBeGreaterThan(4);
  await setExactly(page, "rho0", 0);
  expect(Math.abs(await fall())).toBeLessThan(4);
});

test("files of several formats make one sample, and every group of panels shows it", async ({ page }) => {
  await openForFiles(page, "view=events");
  await load(page, { "a.csv": csv(EVENTS.slice(0, 10)), "b.f19": oscar1997(EVENTS.slice(10)) });
  await expect(sampleLine(page)).toContainText("a.csv and 1 more file 24 events");
  const groups = { Radii: "radii-moment-KL", Source: "source-out-side", Spectra: "multiplicity-pairs" };
  for (const [group, name] of Object.entries(groups)) {
    await showPanels(page, group);
    await settled(page);
    await expect(panel(page, name).locator('.plot-marks path[d^="M"]').first()).toBeAttached();
  }
  await showPanels(page, "Contents");
  await expect(page.getByRole("row", { name: /b\.f19/ })).toContainText("OSCAR1997A14");
});

test("a cut is drawn with the uncut curve beside it", async ({ page }) => {
  await openForFiles(page, "view=events&without=long,weak");
  await load(page, SAMPLE);
  const { printed, series } = await exported(page, "correlator-side", folderOf(SAMPLE));
  expectSameCurve(series("with cuts"), printed[0]);
  expectSameCurve(series("no cuts"), printed[0].uncut);
});

test("a file name that holds markup stays text in the page, the link, the CSV and the command", async ({ page }) => {
  const name = `=1+1 <img src=x onerror="document.title='run'"><b>$(touch x);R_s.csv`;
  const files = { [name]: csv(EVENTS) };
  await openForFiles(page, "view=events");
  await load(page, files);
  const { file, printed } = await exported(page, "correlator-out", folderOf(files));
  expect(printed[0].events).toBe(EVENTS.length);
  expect(file.bytes.toString()).toContain(`# files,"'=1+1 <img`);
  await showPanels(page, "Contents");
  await expect(page.getByRole("rowheader", { name })).toBeVisible();
  await expect(page.locator("main img, main b")).toHaveCount(0);

  await page.getByRole("button", { name: "Copy link" }).click();
  await page.goto(await clipboard(page));
  await expect(page.locator(".wanted")).toContainText(`This link was made with ${name}.`);
  await expect(page.locator("main img, main b")).toHaveCount(0);
});

test("a link keeps the settings and asks for its file", async ({ page }) => {
  await openForFiles(page, "view=events&sigma=1.4&KT=300&frame=lcms&KL=200&bothCharges=1");
  await load(page, SAMPLE);
  const before = await legend(page).textContent();
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.goto(await clipboard(page));
  await expect(page.locator(".wanted")).toContainText("run.csv.gz");
  await page.locator('input[type="file"]').setInputFiles(join(folderOf(SAMPLE).cwd, "run.csv.gz"));
  await expect(legend(page)).toHaveText(before);
  await expect(page.locator(".wanted")).toHaveCount(0);
});

test("a bad file names its cause, draws nothing and loses nothing", async ({ page }) => {
  await openForFiles(page, "view=events");
  await load(page, SAMPLE);
  const before = await legend(page).textContent();
  const refusals = [
    [
      { "snapshot.oscar": oscar2013(EVENTS.map((event) => event.map((particle) => ({ ...particle, t: 100 })))) },
      /Extended/,
    ],
    [{ "spot.csv": csv(EVENTS.map((event) => event.map((particle) => ({ ...particle, z: 7e12 })))) }, /rounding/],
    [{ "typo.csv": csv(EVENTS).replace(/\n0,211,/, "\n0,pion,") }, /typo\.csv.*line \d+.*pion/],
    [{ "empty.csv": "" }, /empty/],
  ];
  for (const [files, cause] of refusals) {
    await drop(page, files);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator("[data-panel]")).toHaveCount(0);
    await page.getByRole("button", { name: "Back to run.csv.gz" }).click();
    await expect(legend(page)).toHaveText(before);
  }

  await drop(page, refusals[0][0]);
  await page.getByRole("button", { name: "Trust the points" }).click();
  await expect(page.locator(".warnings")).toContainText("at one output time are taken as emission points");
  await expect(legend(page)).not.toHaveText(before);
});

test("where workers can read no Blob, as in WebKit from disk, the page reads events and tables for them", async ({
  page,
}) => {
  await page.route(/browser\.worker.*\.js/, async (route) => {
    const response = await route.fetch();
    const refusal = "Blob.prototype.arrayBuffer = () => Promise.reject(new Error());";
    await route.fulfill({ response, body: refusal + (await response.text()) });
  });
  await open(page, "view=fit");
  await expect(page.workers()[0].evaluate(() => new Blob([]).arrayBuffer())).rejects.toThrow();
  await expect(page.locator(".fit-summary")).toContainText(/R\d\.\d+ ± 0\.\d+ fm/);
  await drop(page, { "table.yaml": hepDataYaml() });
  await expect(page.locator(".table-line")).toContainText("table.yaml");

  await goTo(page, "events");
  await sampleLine(page).waitFor();
  await load(page, SAMPLE);
  await drop(page, { "paper.csv": "kT [GeV],R_long,error\n0.2,6.5,0.25\n0.4,4.5,0.5" });
  await expect(page.getByRole("button", { name: "Remove paper" })).toBeVisible();
});

test("the verdict on the points follows the cuts", async ({ page }) => {
  const unset = (particle, index) => (index % 5 ? particle : { ...particle, t: 5000, x: 1, y: 2, z: 3 });
  await openForFiles(page, "view=events");
  await load(page, { "late.csv": csv(EVENTS.map((event) => event.map(unset))) });
  await expect(page.locator(".warnings")).toContainText("20 % of the particles sit on points");
  await page.getByText("Cuts", { exact: true }).click();
  await page.locator('input[name="tmax"]').fill("1000");
  await page.keyboard.press("Enter");
  await expect(page.locator(".warnings")).toHaveCount(0);
});

test("a truncated gzip and a sample of two events are warned about", async ({ page }) => {
  const whole = gzipSync(csv(EVENTS.slice(0, 3)));
  await openForFiles(page, "view=events");
  await load(page, { "cut.csv.gz": whole.subarray(0, Math.floor(0.85 * whole.length)) });
  await expect(sampleLine(page)).toContainText("2 events");
  await expect(page.locator(".warnings")).toContainText("unreliable");
  await expect(page.locator(".warnings")).toContainText("cut.csv.gz");
});

test("a sample too large to keep is streamed to the same numbers, and says when they are stale", async ({ page }) => {
  const folder = folderOf(SAMPLE);
  await openForFiles(page, "view=events&memory=0.05");
  await load(page, SAMPLE);
  await expect(page.locator(".streamed")).toBeVisible();
  await setExactly(page, "sigma", 1.5);
  await expect(page.locator(".stale")).toContainText("earlier settings");
  await page.getByRole("button", { name: "Analyse again" }).click();
  await expect(page.locator(".streamed")).toBeVisible();
  await settled(page);
  const { printed, series } = await exported(page, "correlator-out", folder);
  expect(printed[0].settings.sigma).toBe(1.5);
  expectSameCurve(series("π⁺"), printed[0]);
});

test("a long reading shows its progress and can be cancelled", async ({ page }) => {
  await open(page, "view=events");
  // Two gigabytes made of one blob, which takes no memory to repeat.
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    const part = new Blob([text]);
    const file = new File([part], "large.csv");
    for (let size = 0; size < 2e9; size += part.size) dataTransfer.items.add(file);
    document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, csv(EVENTS));
  await expect(page.locator(".reading")).toContainText("so far");
  await page.getByRole("button", { name: "Cancel" }).click();
  await settled(page);
  await expect(page.locator(".reading")).toHaveCount(0);
  await expect(sampleLine(page)).toContainText("Example");
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("a slider and a plot are in sight together", async ({ page }) => {
    await open(page, "view=events");
    await slider(page, "sigma").scrollIntoViewIfNeeded();
    await expect(panel(page, "correlator-out")).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  });
});
