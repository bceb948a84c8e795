import { picturedCurve } from "../../analysis/forcePicture.ts";
import { linspace } from "../../base/vector.ts";
import type { Values } from "../../state/values.ts";
import { forceCurvePanel, forcedC, IN_A_WELL, scatteringIn, wavePanel } from "../forceScenes.ts";
import { done, type Lesson, type LessonStep, notYet, tex } from "../lesson.ts";
import { figure, fm, MeV, percent, settings } from "../quantities.ts";
import type { Overlay } from "../scene.ts";

const PROTONS: Partial<Values> = { ...IN_A_WELL, with: null, force: "known" };
/** The source at the start, and the one that is to be found [fm]. */
const [RADIUS, HIDDEN_RADIUS] = [1.5, 3];
/** A k* within the Coulomb hole, and one at the peak [MeV]. */
const [SLOW, PEAK] = [5, 20];
const K_STARS = linspace(0, 150, 76);

/** The curve that the step began with, to see what its switch adds. */
function before(name: string, change: Partial<Values>): (now: Values) => Overlay[] {
  return (now) => [
    {
      name,
      kind: "line",
      color: "muted",
      dash: "dashed",
      x: K_STARS,
      y: picturedCurve({ ...now, ...change }, K_STARS),
    },
  ];
}

function peakOf(values: Values): { kStar: number; C: number } {
  const curve = picturedCurve(values, K_STARS);
  const C = Math.max(...curve);
  return { kStar: K_STARS[curve.indexOf(C)], C };
}

const exchange: LessonStep = {
  title: "Two of a kind",
  setup: { ...PROTONS, R: RADIUS, exchange: false, coulomb: false, fsi: "coulomb" },
  panels: [forceCurvePanel(1.5)],
  text: [
    "Three things act between two protons. All are switched off, so {quantum:C} is 1.",
    "The first is *exchange*, which makes pions bunch. Protons are *fermions*, and avoid each other if their spins are alike. By quantum rules, two spins combine in four states. Three count as alike. In the fourth the spins cancel, and the protons bunch as pions do.",
  ],
  maths: [
    "The singlet’s wave is symmetric in space, and the triplet’s antisymmetric. With q = 2k*:",
    tex`G = e^{-R^2q^2/(\hbar c)^2}`,
    tex`\tint{quantum}{C} = \tfrac14(1 + G) + \tfrac34(1 - G)`,
  ],
  question: "With exchange, C of the slowest pairs will be…",
  choices: [
    { label: "2", reply: "That holds only for the one pair in four whose spins cancel." },
    { label: "½", reply: "One pair in four has C = 2, and the other three have C = 0. The mean is ½.", isRight: true },
    { label: "0", reply: "That holds for three pairs in four, but the fourth bunches." },
  ],
  task: "Switch on exchange.",
  goal: { exchange: {} },
  solution: { exchange: true },
  check: (now) =>
    now.exchange
      ? done(
          `{quantum:C} falls to ${figure(forcedC(now, 0), 2)}. This dip needs no force at all. Like the pions’ peak, it is narrower for a larger source.`,
        )
      : notYet("Exchange is still off."),
};

const coulomb: LessonStep = {
  title: "Like charges",
  setup: { ...exchange.setup, exchange: true },
  panels: [forceCurvePanel(1.5, { curves: { exact: "now" }, add: before("exchange alone", { coulomb: false }) })],
  text: [
    "The second is *Coulomb repulsion*. It is weak, but it reaches far beyond the source, and keeps pushing as the two fly apart.",
  ],
  maths: [
    "In a small source, the wave’s square is lowered by Gamow’s factor. α is the fine-structure constant, and μ the reduced mass.",
    tex`A = \frac{2\pi\eta}{e^{2\pi\eta} - 1},\quad \eta = \frac{\alpha\mu}{k^*}`,
  ],
  question: "The charges will take away…",
  choices: [
    { label: "the slowest pairs", reply: "Two charges born close together cannot end up at rest.", isRight: true },
    { label: "the fastest pairs", reply: "The push adds little to a momentum that is already large." },
    { label: "a share of all pairs", reply: "No pair is lost. Slow ones are only made faster." },
  ],
  task: "Switch on the Coulomb force.",
  goal: { coulomb: {} },
  solution: { coulomb: true },
  check: (now) =>
    now.coulomb
      ? done(
          `At k* = ${MeV(SLOW)}, {quantum:C} is down to ${figure(forcedC(now, SLOW), 2)}, and at rest it is 0. This is the Coulomb hole. So far, everything keeps protons apart.`,
        )
      : notYet("The Coulomb force is still off."),
};

const strong: LessonStep = {
  title: "The strong force",
  setup: { ...coulomb.setup, coulomb: true },
  panels: [wavePanel("The wave of two protons"), forceCurvePanel(4)],
  text: [
    "The third is the *strong force*: a high barrier at the very centre, and around it a deep, narrow {purple:well} that just fails to bind. Only the one pair in four whose spins cancel comes close enough to feel it.",
  ],
  maths: [
    "The singlet has a quarter of the pairs, and symmetry doubles its s wave. F₀ is the free wave of two charges.",
    tex`\Delta C = \frac{2\pi}{k^2}\int \tint{gold}{S}\,(\tint{quantum}{u^2} - F_0^2)\,dr`,
  ],
  question: "With the strong force, C will have…",
  choices: [
    { label: "a shallower dip", reply: "A well this close to binding does far more, even for one pair in four." },
    {
      label: "a peak at rest",
      reply: "Two neutrons have that. Protons at rest are still kept apart by their charges.",
    },
    {
      label: "a peak beside the hole",
      reply: "The charges win for the slowest pairs, and the well for the next.",
      isRight: true,
    },
  ],
  task: "Switch on the strong force.",
  goal: { fsi: {} },
  solution: { fsi: "strong" },
  check(now) {
    if (now.fsi !== "strong") return notYet("The strong force is still off.");
    const { kStar, C } = peakOf(now);
    return done(
      `The {purple:well} pulls the {quantum:wave} far in, with f₀ = ${fm(scatteringIn(now).f0 ?? 0, 2)}. C peaks at ${figure(C, 2)} near k* = ${MeV(kStar)}. That is the protons’ curve: a hole from their charges, a peak from the strong force, and beyond it what is left of the dip from exchange.`,
    );
  },
};

const TARGET = settings({ ...PROTONS, R: HIDDEN_RADIUS });
const TARGET_K_STARS = linspace(6, 104, 15);
const TOLERANCE = 0.05;

const measure: LessonStep = {
  title: "Measure the source",
  setup: { ...PROTONS, R: RADIUS },
  panels: [
    forceCurvePanel(4, {
      curves: { exact: "your source" },
      add: () => [
        {
          name: "another source",
          kind: "points",
          color: "ink",
          marker: "ring",
          x: TARGET_K_STARS,
          y: picturedCurve(TARGET, TARGET_K_STARS),
        },
      ],
    }),
  ],
  text: [
    "The force between protons is well known, so their peak can measure a source. The rings are computed for a source of another size than {quantum:yours}.",
  ],
  maths: [
    "The force fixes a kernel K, the mean of |ψ|² over angles and spins. C is its mean over the source.",
    tex`\tint{quantum}{C}(k^*) = \int 4\pi r^2\,\tint{gold}{S(r)}\,K(k^*, r)\,dr`,
    "Given K, this measures S. Given S, it measures the force.",
  ],
  question: "The rings’ peak is lower. Their source is…",
  choices: [
    { label: "smaller", reply: "In a smaller source more pairs are born within the force’s reach." },
    { label: "larger", reply: "Fewer of its pairs are born within the force’s reach.", isRight: true },
  ],
  task: "Move the radius R until your curve runs through the rings.",
  goal: { R: {} },
  solution: { R: HIDDEN_RADIUS },
  check(now) {
    const excess = forcedC(now, PEAK) / forcedC(TARGET, PEAK) - 1;
    if (Math.abs(excess) > TOLERANCE)
      return notYet(`Your peak is ${percent(Math.abs(excess))} too ${excess > 0 ? "high" : "low"}.`);
    return done(
      `The rings are for R = ${fm(HIDDEN_RADIUS)}. With pions the peak’s width gave the size, and with protons its height does. Once the source is known, the same collisions measure forces that are not, such as that between a proton and a *Λ*.`,
    );
  },
};

export const protonsLesson: Lesson = {
  number: 15,
  title: "Build the protons’ curve",
  teaser: "Switch on exchange, charge and the strong force, one by one.",
  takeaway:
    "Exchange and charge keep two protons apart, and the strong force lifts a peak beside their Coulomb hole. A known force measures the source, and a known source measures the force.",
  steps: [exchange, coulomb, strong, measure],
};
