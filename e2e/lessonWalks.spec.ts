// Every step of every lesson, in a lecture, at a desk and on a phone. A trip to the page costs more than most steps do,
// so the waiting is done inside the page, and elements are found by CSS. lessons.spec.ts holds their roles and names.

import { LESSONS, TRACKS } from "../src/lessons/index.ts";
import { controlsOf } from "../src/lessons/judge.ts";
import { plainText } from "../src/lessons/markup.ts";
import { PARAMETERS } from "../src/state/values.ts";
import { expect, moveTo, PHONE, resize, test } from "./fixtures.ts";
import { giveAsLecture } from "./lectureFixtures.ts";

// A click waits for smooth scrolling to end.
test.use({ contextOptions: { reducedMotion: "reduce" } });

/** A lesson's text as the page shows it. */
const shown = (text) =>
  plainText(text)
    .replace(/_/g, "")
    .replace(/(?<!\w)-(?=\d)/g, "−");

/** Runs in the page: what it shows, as soon as that is what is wanted, or else at the end of its patience [ms]. */
async function watch({ wanted, patience }) {
  const visible = (selector) => [...document.querySelectorAll(selector)].filter((item) => item.checkVisibility());
  const sorted = (names) => [...new Set(names)].sort();
  const boxOf = (element) => element.getBoundingClientRect();
  const textOf = (selector) => visible(selector)[0]?.textContent.replace(/\s+/g, " ") ?? "";
  const beginningOf = (selector, text) => textOf(selector).slice(0, text.length);
  function isCutOff(element) {
    const { top, left, bottom, right } = boxOf(element);
    const isInWindow = top >= -1 && left >= -1 && bottom <= innerHeight + 1 && right <= innerWidth + 1;
    return !isInWindow || bottom > boxOf(element.closest(".figures, .controls, .dock")).bottom + 1;
  }
  /** Shrunk any further, a formula's exponents could not be read. */
  const isCramped = (formula) => formula.offsetWidth * 0.8 > formula.parentElement.clientWidth;
  const sticksOut = (formula) => boxOf(formula).width > formula.parentElement.clientWidth + 1;
  const isBroken = (phrase) => boxOf(phrase).height > 1.8 * Number.parseFloat(getComputedStyle(phrase).lineHeight);

  const readings = {
    title: () => textOf(".dock h2"),
    panels: () => sorted(visible("main [data-panel]").map(({ dataset }) => dataset.panel)),
    drawn: () => visible("main :is(.plot-marks, .bunching-picture > svg, .collision svg)").length,
    sketches: () => visible(".sketch").filter((sketch) => sketch.querySelector("svg")).length,
    verdicts: () => visible("main .verdict").length,
    controls: () => sorted(visible("main [name]:not(.knob:not([data-pointed]) *)").map(({ name }) => name)),
    cutOff: () =>
      visible("[data-pointed], .sketch, .onward")
        .filter(isCutOff)
        .map(({ className }) => className),
    leadsToAnswers: () =>
      visible(".choices button").every(
        (choice) => boxOf(choice).bottom <= boxOf(choice.closest(".dock-body")).bottom + 1,
      ) || visible(".read-on").length === 1,
    finding: (text) => beginningOf(".finding", text),
    takeaway: (text) => beginningOf(".takeaway", text),
    curves: (names) => {
      const drawn = visible("main .plot-marks [data-series]").map(({ dataset }) => dataset.series);
      return names.filter((name) => drawn.includes(name));
    },
    formulas: () => (document.fonts.status === "loaded" ? visible(".formula .katex").length : "fonts to come"),
    illFitting: () =>
      [
        ...visible(".formula > span").filter((formula) => isCramped(formula) || sticksOut(formula)),
        ...visible(".dock .unbroken").filter(isBroken),
      ].map(({ textContent }) => textContent),
  };

  const end = performance.now() + patience;
  for (;;) {
    const seen = Object.fromEntries(Object.entries(wanted).map(([name, value]) => [name, readings[name](value)]));
    if (JSON.stringify(seen) === JSON.stringify(wanted) || performance.now() > end) return seen;
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

async function expectSoon(page, step, wanted, patience = 20_000) {
  expect(await page.evaluate(watch, { wanted, patience }), step.title).toEqual(wanted);
}

/** All of the step is in sight, nothing else is, and nothing scrolls. */
function expectScene(page, step) {
  // Which panels the experiment has depends on its phase.
  const panels = "phase" in step.goal ? ["ratio"] : step.panels.map(({ name }) => name).sort();
  return expectSoon(page, step, {
    title: shown(step.title),
    panels,
    drawn: panels.length,
    sketches: step.sketch ? 1 : 0,
    verdicts: step.parts?.includes("verdict") ? 1 : 0,
    controls: controlsOf(step).sort(),
    cutOff: [],
    leadsToAnswers: true,
  });
}

/** Presses what the scene has just been seen to hold. */
const press = (page, selector) => page.evaluate((selector) => document.querySelector(selector).click(), selector);

/** Sets a parameter through its own control, whatever kind that is. */
async function operate(page, key, value) {
  const inputs = page.locator(`[data-pointed] [name="${key}"]`);
  const input = inputs.last();
  const text = PARAMETERS[key].write(value);
  const type = await input.evaluate((element) => (element.closest(".slider") ? "slider" : element.type));
  const enter = (box) => box.fill(text).then(() => page.keyboard.press("Enter"));
  if (type === "slider") await enter(page.locator(`.slider:has([name="${key}"]) .slider-head input`));
  else if (type === "range") await input.fill(text);
  else if (type === "button") await inputs.first().click();
  else if (type === "checkbox") await input.setChecked(value);
  else if (type === "radio") await page.locator(`[data-pointed] [data-choice="${text}"]`).click();
  else if (type === "select-one") await input.selectOption(text);
  else await enter(input);
}

/** A curve that its view has renamed would drop out of the step without a word. */
const curvesOf = ({ panels }) =>
  panels.flatMap(({ curves = {} }) => Object.entries(curves).map(([name, words]) => words ?? name));

/** These exist only past s_crit, or only with wave packets. Some step that names one must draw it. */
const OCCASIONAL = ["impossible", "interference of points", "chance of points"];

/** Every step shows what it needs, and is done by its own control. */
async function takeAsStudent(page, lessons) {
  await moveTo(page, `lesson=${lessons[0].number}`);
  const unseen = new Set(
    lessons.flatMap(({ steps }) => steps.flatMap(curvesOf)).filter((name) => OCCASIONAL.includes(name)),
  );
  for (const lesson of lessons) {
    for (const [place, step] of lesson.steps.entries()) {
      await expectScene(page, step);
      const choice = place % step.choices.length;
      await press(page, `.choices button:nth-of-type(${choice + 1})`);
      for (const [key, value] of Object.entries(step.solution)) await operate(page, key, value);
      await page.locator('.dock button:text-is("Check")').dispatchEvent("click");
      const { isRight, reply } = step.choices[choice];
      const outcome = {
        finding: `${isRight ? "As you predicted." : "Not as you predicted."} ${shown(reply)}`,
        takeaway: step === lesson.steps.at(-1) ? `Remember. ${shown(lesson.takeaway)}` : "",
        curves: curvesOf(step).filter((name) => !OCCASIONAL.includes(name)),
        illFitting: [],
      };
      await expectSoon(page, step, outcome, 90_000);
      for (const name of curvesOf(step).filter((name) => unseen.has(name)))
        if (await page.locator(`main .plot-marks [data-series="${name}"]`).count()) unseen.delete(name);
      await press(page, ".onward");
    }
  }
  expect([...unseen]).toEqual([]);
  await expect(page.locator('[data-status="earned"]')).toHaveCount(lessons.length);
}

for (const { title, lessons } of TRACKS) {
  // In one page, so that the student finds the lecture's sums at hand.
  test(`${title} is given as a lecture, and then taken by a student`, async ({ page }) => {
    test.slow();
    const desk = page.viewportSize();
    await page.emulateMedia({ reducedMotion: "no-preference" });
    await test.step("lecture", () => giveAsLecture(page, lessons));
    await page.emulateMedia({ reducedMotion: "reduce" });
    await resize(page, desk);
    await test.step("student", () => takeAsStudent(page, lessons));
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every step keeps its picture, control and answers within reach, and its formulas whole", async ({ page }) => {
    test.slow();
    for (const { lessons } of TRACKS) {
      await page.goto(`./?lesson=${lessons[0].number}`);
      for (const step of lessons.flatMap(({ steps }) => steps)) {
        await expectScene(page, step);
        await press(page, ".maths summary");
        await expectSoon(page, step, { formulas: step.maths.filter((line) => line.tex).length, illFitting: [] });
        await press(page, ".onward");
      }
    }
  });
});

test("a tablet, a short phone, one on its side and a window at twice the size hold the fullest steps", async ({
  page,
}) => {
  for (const [number, place] of [
    [1, 2],
    [4, 1],
    [8, 4],
    [9, 2],
    [10, 2],
  ]) {
    await page.goto(`./?lesson=${number}&step=${place}`);
    for (const [width, height] of [
      [768, 1024],
      [375, 630],
      [740, 375],
      [640, 360],
    ]) {
      await resize(page, { width, height });
      await expectScene(page, LESSONS.find((lesson) => lesson.number === number).steps[place - 1]);
    }
  }
});
