import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import Papa from "papaparse";
import { startOf } from "../src/lessons/course.ts";
import { EXERCISES } from "../src/lessons/homework/exercises.ts";
import { changesQuery, exerciseWork } from "../src/lessons/homework/work.ts";
import { LESSONS } from "../src/lessons/index.ts";
import { solve } from "../test/homework/byHand.ts";
import { saved } from "./classroomFixtures.ts";
import { clipboard, expect, open, PHONE, setExactly, settled, test } from "./fixtures.ts";

const VERSION_1 = JSON.parse(readFileSync("test/homework/report-v1.json", "utf8"));

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const file = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });
const reportFile = (name, change) => file(name, JSON.stringify({ ...VERSION_1, ...change }));
const openReports = (page, files) => page.locator(".sheet input[type=file]").setInputFiles(files);

async function pagesOf(page, format) {
  const margin = { top: "0.5in", bottom: "0.5in", left: "0.5in", right: "0.5in" };
  return (await page.pdf({ format, margin })).toString("latin1").match(/\/Type \/Page\b/g).length;
}

async function expectAccessible(page) {
  await settled(page);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run(".dock, .sheet", { resultTypes: ["violations"] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`)).toEqual([]);
}

async function tabTo(page, control) {
  await expect(control).toBeVisible();
  // Found once: a search by role at each press would take most of the test's time.
  const wanted = await control.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    if (await wanted.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(control).toBeFocused();
}

test("an assignment goes from link to report to check, by keyboard", async ({ page }) => {
  const press = (control, key = "Enter") => tabTo(page, control).then(() => page.keyboard.press(key));
  const type = (control, text) => tabTo(page, control).then(() => page.keyboard.type(text));

  await open(page, "lesson=list");
  await expect(page.locator('.course a[href*="sheet=teachers"]')).toHaveCount(0);
  await link(page, "For teachers").press("Enter");
  for (const name of [/^What HBT measures/, /^A radius from the peak/, /^Wave packets A source/, /rises past/])
    await press(page.getByRole("checkbox", { name }), "Space");
  const own = "=Is *this* <b>R_s</b> & {green:that} 50%?";
  await type(page.getByLabel("Your own questions"), own);
  await press(page.locator(".sheet").getByRole("button", { name: "Copy link" }));
  await expectAccessible(page);
  const address = await clipboard(page);
  expect(address).toMatch(/\?lesson=list&ask=[^&]+&homework=1,radius,packets,whyRise,own$/);

  await page.goto(address);
  await expect(page.locator(".dock")).toContainText("homework, not an examination");
  const exercise = page.getByRole("group", { name: "A radius from the peak" });
  const question = await exercise.locator("p").first().textContent();
  const [answer] = solve("radius", question);
  await type(exercise.getByRole("textbox"), `R = ${answer.replace(".", ",")} ± 0,1 fm`);
  await type(page.getByRole("textbox", { name: "P =" }), "about 3");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("alert")).toContainText("must be a number");
  await type(page.getByRole("textbox", { name: own }), "=1+1 <i>no</i>");
  await expect(page.getByRole("button", { name: "Teach" })).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole("link", { name: /^What HBT measures/ }).press("Enter");
  await press(button(page, "Get narrower"));
  await setExactly(page, "R0", 2.5);
  await expect(page.locator(".finding")).toBeVisible();
  await link(page, "Your homework").press("Enter");
  await expect(page).toHaveURL(/lesson=list/);
  await page.reload();
  await expect(exercise).toContainText(question);
  const [seed] = (await page.locator(".own-seed summary").textContent()).match(/\d{6}/);
  await press(link(page, "Your report"));
  await type(page.getByLabel("Your name"), "Student Z");
  const report = page.locator(".report");
  for (const text of [`Seed ${seed}`, "Get narrower", "2.5 fm", `${Number(answer)} fm`, own, "=1+1 <i>no</i>"])
    await expect(report).toContainText(text);
  await expect(report).not.toContainText(/expected|See it|Look for/);
  await expect(report.locator(".plot-marks")).toHaveCount(2);
  await expectAccessible(page);
  expect(await pagesOf(page, "A4")).toBe(1);
  const handedIn = await saved(page, { click: () => press(button(page, "Save report")) });
  expect(handedIn.name).toBe(`hbt-report-Student-Z-${seed}.json`);

  // The teacher has the one-file page, no network, and none of the student's record.
  await page.context().setOffline(true);
  await page.goto(`${pathToFileURL(resolve("dist/hbt-explorer.html"))}?sheet=check`);
  await openReports(page, [file(handedIn.name, handedIn.bytes)]);
  const row = page.getByRole("row", { name: /Student Z/ });
  await expect(row.getByRole("cell")).toHaveText(["1 of 3", /^1 of/, /^1 of/, seed, ""]);
  const csv = await saved(page, { click: () => press(button(page, "Save CSV")) });
  expect(Papa.parse(csv.bytes.toString(), { header: true, skipEmptyLines: true }).data).toMatchObject([
    {
      name: "Student Z",
      seed,
      "radius.R": "right",
      "packets.P": "unreadable",
      "step 1.1": "done",
      [`in words: ${own}`]: "'=1+1 <i>no</i>",
    },
  ]);
  await button(page, "By question").click();
  await expect(page.getByRole("row", { name: /Get narrower/ })).toContainText("1 of 1");
  await expect(page.locator(".class-results details").last()).toContainText(
    `${own} 1 of 1 answeredStudent Z: =1+1 <i>no</i>`,
  );
  await expectAccessible(page);
  await button(page, "By student").click();
  await press(button(page, "Student Z"));
  await expect(report).toContainText("expected");
  await page.keyboard.press("Enter");
  await expect(button(page, "Student Z")).toBeFocused();
});

test("text from a report stays text, and a bad file spoils no other", async ({ page }) => {
  const markup = '<img src="/planted" onerror="x()">';
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "sheet=check");
  const steps = { 1.1: { prediction: 1, link: `?R0=3&next=/planted&s=${markup}`, wasShown: false } };
  await openReports(page, [
    file("cut.json", JSON.stringify(VERSION_1).slice(0, 99)),
    reportFile("marked up.json", { name: markup, seed: 5, answers: { "radius.R": markup }, steps, plots: [markup] }),
    reportFile(markup.replace("/", ""), { version: 2 }),
    file("huge.json", " ".repeat(200_000)),
    reportFile("good.json", {}),
    reportFile("again.json", {}),
  ]);
  await expect(page.locator(".sheet")).toContainText("2 reports checked. 4 files left out.");
  await expect(page.getByRole("list", { name: "Files left out" }).getByRole("listitem")).toHaveText([
    /^cut.json: .*cut short/,
    /^<img .*newer release/,
    /^huge.json: .*larger than/,
    /^again.json: .*already/,
  ]);
  await expectAccessible(page);
  await button(page, markup).click();
  await expect(page.locator(".report h3")).toContainText(markup);
  await expect(page.locator(".report ol")).toContainText(markup);
  await expectAccessible(page);
  await expect(page.locator(".sheet img")).toHaveCount(0);
  const addresses = await page.locator(".report a").evaluateAll((links) => links.map((a) => a.getAttribute("href")));
  expect(addresses.length).toBeGreaterThan(3);
  for (const address of addresses) expect(address).toMatch(/^\?[\w=&.,]+$/);
  expect([...requests, ...addresses].filter((address) => address.includes("planted"))).toEqual([]);
});

test("a report of the whole course prints on one page, and the guide with its answers on three", async ({ page }) => {
  const steps = LESSONS.flatMap((lesson) =>
    lesson.steps.map((step, index) => [
      `${lesson.number}.${index + 1}`,
      { prediction: 0, link: changesQuery(lesson, index + 1, { ...startOf(step), ...step.solution }), wasShown: true },
    ]),
  );
  const blanks = EXERCISES.flatMap((exercise) => exerciseWork(exercise, VERSION_1.seed, {}).blanks);
  const whole = {
    homework: [...LESSONS.map(({ number }) => number), ...EXERCISES.map(({ name }) => name)].join(","),
    steps: Object.fromEntries(steps),
    answers: Object.fromEntries(blanks.map(({ key, blank }) => [key, blank.value.toPrecision(3)])),
  };
  await open(page, "sheet=teachers");
  await expect(page.getByRole("dialog", { name: "Guide for teachers" })).toContainText("Answer.");
  expect(await pagesOf(page, "Letter")).toBe(3);
  await link(page, "Check reports").click();
  await openReports(page, [reportFile("whole.json", whole)]);
  await button(page, VERSION_1.name).click();
  expect([await pagesOf(page, "Letter"), await pagesOf(page, "A4")]).toEqual([1, 1]);
});

test("the exercise's hidden source is the student's own, and is not revealed", async ({ page }) => {
  await open(page, "lesson=list&homework=hidden");
  const [, source] = (await page.locator(".exercise-list").textContent()).match(/source number (\d+)/);
  const address = await link(page, "Open it in a new tab").getAttribute("href");
  expect(address).toContain(`seed=${source}`);
  await page.goto(address);
  await expect(page.getByRole("radio", { name: "Fit", exact: true })).toBeAttached();
  await expect(page.getByRole("radio", { name: "Reveal" }).or(button(page, "New source"))).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("homework is done by touch, with a seed from another device, and can be cleared", async ({ page }) => {
    await open(page, "lesson=list&homework=radius,later");
    await expect(page.getByRole("alert")).toContainText("later");
    const seedLine = page.locator(".own-seed summary");
    await seedLine.tap();
    await page.getByLabel("Seed", { exact: true }).filter({ visible: true }).fill("271 828");
    await button(page, "Use this seed").tap();
    const box = page.getByRole("textbox", { name: "R =" });
    await box.tap();
    await page.keyboard.type("4");
    await link(page, "Your report").tap();
    await expect(page.locator(".report")).toContainText(/Seed 271828.*R = 4\sfm/);
    expect(await page.locator(".sheet").evaluate((sheet) => sheet.scrollWidth - sheet.clientWidth)).toBe(0);
    await button(page, "Save report").tap();
    await expect(page.locator(".sheet").getByRole("alert")).toContainText("Type your name");
    await page.keyboard.type("Student Z");
    await saved(page, { click: () => button(page, "Save report").tap() });
    await button(page, "Close").tap();
    await button(page, "Clear my progress").tap();
    await button(page, "Yes, clear it").tap();
    await expect(box).toHaveValue("");
    await expect(seedLine).not.toContainText("271828");
  });
});
