import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "@playwright/test";
import { newPage, withSite } from "./browser.ts";
import type { Row } from "./timing.ts";
import { median } from "./timing.ts";

const SLIDERS = ["s", "R0", "P0", "sigma", "eps"];
const DRAGS = 5;

async function openSettled(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.locator('main[aria-busy="false"] [data-panel]:visible').first().waitFor();
}

async function firstDownload(page: Page, url: string): Promise<Row> {
  const files = new Set<string>();
  page.context().on("request", (request) => files.add(request.url().slice(url.length) || "index.html"));
  await openSettled(page, url);
  const size = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join("dist", file))).length, 0) / 1000;
  const value = `${size.toFixed(1)} KB gzipped, in ${files.size} files`;
  return {
    name: "Download until all four panels are final",
    value,
    target: "≤ 134.3 KB, as at 04faa63",
    ok: size <= 134.3,
  };
}

async function plainPlotlyRate(browser: Browser): Promise<number> {
  const page = await newPage(browser);
  await page.goto("about:blank");
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("plotly.js-cartesian-dist-min") });
  const rate = await page.evaluate<number>("plainPlotly()");
  await page.close();
  return rate;
}

type Drag = Record<"exact" | "simulated" | "settle", number>;

/** The median of each figure over several drags, each on a freshly opened page. */
async function medianDrag(page: Page, url: string, slider: string): Promise<Drag> {
  const drags: Drag[] = [];
  for (let repeat = 0; repeat < DRAGS; repeat++) {
    await openSettled(page, url);
    drags.push(await page.evaluate(`dragSlider("${slider}")`));
  }
  const usual = (key: keyof Drag) => median(drags.map((drag) => drag[key]));
  return { exact: usual("exact"), simulated: usual("simulated"), settle: usual("settle") };
}

export async function run(): Promise<Row[]> {
  return withSite(async (browser, url) => {
    const plain = await plainPlotlyRate(browser);
    const rateRow = (name: string, { exact, simulated }: Drag, least: number): Row => ({
      name,
      value: `${exact.toFixed(0)} frames/s, ${(exact / plain).toFixed(1)}× four plain \`Plotly.react\`; simulated curves ${simulated.toFixed(0)}/s`,
      target: `≥ ${least} frames/s`,
      ok: exact >= least,
    });
    const page = await newPage(browser);
    const rows = [await firstDownload(page, url)];
    const settleTimes: number[] = [];
    for (const name of SLIDERS) {
      const drag = await medianDrag(page, url, name);
      rows.push(rateRow(`Dragging ${name}`, drag, 55));
      settleTimes.push(drag.settle);
    }
    rows.push(rateRow("Dragging R0 with panel c enlarged", await medianDrag(page, `${url}?focus=c`, "R0"), 40));
    const value = SLIDERS.map((name, index) => `${name} ${settleTimes[index].toFixed(0)}`).join(", ");
    const ok = Math.max(...settleTimes) <= 100;
    return [
      ...rows,
      { name: "All four panels final after the last move", value: `${value} ms`, target: "≤ 100 ms", ok },
    ];
  });
}
