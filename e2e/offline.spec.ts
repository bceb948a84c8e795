import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serveSite } from "../scripts/site.ts";
import { writeServiceWorker } from "../scripts/vite/offline.ts";
import { VIEWS } from "../src/state/views.ts";
import { expectWorking, openExport, openShare, PLACES, saved } from "./classroomFixtures.ts";
import { test as base, expect, moveTo, open, panel, settled } from "./fixtures.ts";

/** Fills the folder with a release that shares no script or style sheet with any other. */
async function publish(folder, release) {
  rmSync(folder, { recursive: true, force: true });
  cpSync("dist", folder, { recursive: true });
  const names = readdirSync("dist/assets").filter((name) => /\.(js|css)$/.test(name));
  const anyName = new RegExp(names.join("|").replaceAll(".", "\\."), "g");
  const renamed = (text) => text.replace(anyName, `${release}-$&`);
  for (const path of ["index.html", ...names.map((name) => `assets/${name}`)]) {
    rmSync(join(folder, path));
    writeFileSync(join(folder, renamed(path)), renamed(readFileSync(join("dist", path), "utf8")));
  }
  await writeServiceWorker(folder);
}

/** A host of the test's own, which it can fill with releases and shut down. */
const test = base.extend({
  host: async ({ browserName: _ }, use, info) => {
    const folder = info.outputPath("site");
    await publish(folder, "first");
    const site = await serveSite(folder);
    await use({ ...site, folder });
    site.close();
  },
});

test.use({ serviceWorkers: "allow", becomesIdle: true });

const cacheNames = (page) => page.evaluate(() => caches.keys());

async function releaseOf(page) {
  return /assets\/(\w+)-/.exec(await page.locator('script[type="module"]').getAttribute("src"))[1];
}

async function visit(page, host) {
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

/** Has the browser look for a new release, and gives the state in which its worker ends. */
function update(page) {
  return page.evaluate(async () => {
    const worker = (await (await navigator.serviceWorker.ready).update()).installing;
    while (!["activated", "redundant"].includes(worker.state))
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    return worker.state;
  });
}

async function expectEveryPlaceWorks(page) {
  for (const place of PLACES) {
    await moveTo(page, place);
    const view = VIEWS[new URLSearchParams(place).get("view")];
    if (view?.listed) await expect(page).toHaveTitle(new RegExp(view.title));
    await expectWorking(page);
    const fonts = await page.evaluate(() => Promise.allSettled([...document.fonts].map((font) => font.load())));
    expect(fonts.filter(({ status }) => status === "rejected")).toEqual([]);
  }
}

async function expectLicences(page) {
  const link = (await openShare(page)).getByRole("link", { name: "these licences" });
  const [notices] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await expect(notices.locator("body")).toContainText(/^\s*HBT explorer.*react-dom .*Meta Platforms/s);
  await notices.close();
  await page.keyboard.press("Escape");
}

test("after one visit every view and lesson opens with the host gone", async ({ page, host }) => {
  test.slow();
  await visit(page, host);
  host.close();
  // Workers that began before the site was saved must find their further code too.
  await expectEveryPlaceWorks(page);
  await page.goto(`${host.url}index.html?lesson=1`);
  await expectWorking(page);
  await expect(await openShare(page)).toContainText("Saved in this browser");
  // WebKit cuts off all but one of the workers that share an address.
  const addresses = page.workers().map((worker) => worker.url());
  expect(addresses.filter((address) => /\.js\?./.test(address))).toEqual([...new Set(addresses)]);

  // A worker that fetches further code runs its first module again, and must still answer each task once.
  await page.addInitScript(() => {
    window.replies = [];
    window.Worker = class extends Worker {
      constructor(...parts) {
        super(...parts);
        this.addEventListener("message", ({ data }) => window.replies.push(data.id));
      }
    };
  });
  await page.goto(`${host.url}?view=convergence&samples=20`);
  await expectWorking(page);
  const replies = await page.evaluate(() => window.replies);
  expect(replies.length).toBeGreaterThan(2);
  expect(replies).toEqual([...new Set(replies)]);
});

test("saving starts only once the first screen is final", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.serviceWorker.register = () => {
      window.stateAtSaving = [document.querySelector("main").ariaBusy, document.querySelectorAll(".xtitle").length];
      return new Promise(() => {});
    };
  });
  await open(page);
  await expect.poll(() => page.evaluate(() => window.stateAtSaving)).toEqual(["false", 5]);
});

test("an open page keeps its release, and the next load has the new one", async ({ page, host }) => {
  await visit(page, host);
  await page.evaluate(() => caches.open("another app"));
  const [first] = await cacheNames(page);
  await publish(host.folder, "second");
  expect(await update(page)).toBe("activated");

  const other = await page.context().newPage();
  await other.goto(host.url);
  expect(await releaseOf(other)).toBe("second");
  await expect(await openShare(other)).toContainText("Saved in this browser");
  await other.close();

  // The host no longer has this dialog.
  await expect(await openExport(page, panel(page, "quantum-radius"))).toContainText("Save SVG");
  expect(await releaseOf(page)).toBe("first");

  host.close();
  await page.reload();
  await expectWorking(page);
  expect(await releaseOf(page)).toBe("second");
  await expect.poll(() => cacheNames(page)).toEqual(["another app", expect.not.stringContaining(first)]);
});

test("a faulty release does not replace the saved one", async ({ page, host }) => {
  await visit(page, host);
  for (const [fault, spoil] of Object.entries({
    "a file missing": (file) => rmSync(file),
    "a file cut short": (file) => writeFileSync(file, "import"),
    "the page of another release": () => cpSync("dist/index.html", join(host.folder, "index.html")),
  })) {
    await publish(host.folder, "second");
    const dialog = readdirSync(join(host.folder, "assets")).find((name) => /ShareDialog.*\.js$/.test(name));
    spoil(join(host.folder, "assets", dialog));
    expect(await update(page), fault).toBe("redundant");
  }
  host.close();
  await page.reload();
  await expectWorking(page);
  expect(await releaseOf(page)).toBe("first");
});

test("another app below the explorer, or in its place, is left alone", async ({ page, host }) => {
  await visit(page, host);
  mkdirSync(join(host.folder, "notes"));
  for (const path of ["notes/", ""]) {
    writeFileSync(join(host.folder, path, "index.html"), "<title>Another app</title>");
    const response = await page.goto(host.url + path);
    await expect(page).toHaveTitle("Another app");
    if (path) expect(response.fromServiceWorker()).toBe(false);
  }
});

test("the downloaded file runs from disk, with workers, kernel, fonts and every view", async ({ page }, info) => {
  test.slow();
  await open(page, "s=0.95");
  const legends = await page.locator(".legend").allTextContents();
  await expectLicences(page);
  const { name, bytes } = await saved(page, (await openShare(page)).getByRole("link", { name: /one file/ }));
  writeFileSync(info.outputPath(name), bytes);
  const url = pathToFileURL(info.outputPath(name)).href;

  const requests = [];
  await page.goto("about:blank");
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(`${url}?s=0.95`);
  await settled(page);
  expect(await page.locator(".legend").allTextContents()).toEqual(legends);

  await expectLicences(page);

  // A worker made to report its WebAssembly shows that the kernel, and not its plain twin, does the sums.
  await page.addInitScript(() => {
    const spy = `WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(module) { super(module); self.hasKernel = "pairSums" in this.exports; } };`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(options?.type.includes("javascript") ? [spy, ...parts] : parts, options);
      }
    };
  });
  await page.reload();
  await settled(page);
  expect(await page.workers()[0].evaluate(() => self.hasKernel)).toBe(true);

  await expectEveryPlaceWorks(page);
  expect(requests.filter((address) => !address.startsWith(url) && !/^(blob|data):/.test(address))).toEqual([]);
});
