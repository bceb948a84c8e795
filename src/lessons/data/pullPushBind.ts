import { lengthCurve, picturedCurve, picturedPair } from "../../analysis/forcePicture.ts";
import { linspace } from "../../base/vector.ts";
import type { Values } from "../../state/values.ts";
import { forceCurvePanel, forcedC, IN_A_WELL, scatteringIn, wavePanel } from "../forceScenes.ts";
import { done, type Lesson, type LessonStep, notYet, tex } from "../lesson.ts";
import { figure, fm, MeV, settings } from "../quantities.ts";
import type { Overlay } from "../scene.ts";

/** The depths [MeV] of the three kinds of force. */
const [PULL, PUSH, BIND] = [30, -50, 65];
/** [fm] */
const [SMALL, LARGE] = [1, 4];

const slowC = (values: Values) => figure(forcedC(values, 0), 2);

const pull: LessonStep = {
  title: "A well pulls the wave in",
  setup: { ...IN_A_WELL, depth: 0 },
  panels: [wavePanel("The pair’s wave"), forceCurvePanel(5)],
  text: [
    "A proton and a *Λ* are not identical, so they do not bunch: C = 1. The square of their {quantum:wave} tells how likely each distance r is. They are born at the distances where the {gold:source} glows.",
    "Now let them attract. A short-range pull lowers their potential energy V: a {purple:*well*}. C is shown against *k**, which is q/2: a slow pair drifts apart slowly.",
  ],
  maths: [
    "Head-on pairs have the wave u(r)/kr, with k = k*/ħc. Without a force, u = sin kr.",
    tex`u'' = \Big(\frac{2\mu\,\tint{purple}{V}}{(\hbar c)^2} - k^2\Big)\,u`,
    "C compares the squares of the two waves, over the source S.",
    tex`C = 1 + \frac{4\pi}{k^2}\int \tint{gold}{S}\,(\tint{quantum}{u^2} - \sin^2 kr)\,dr`,
  ],
  question: "Dig the well. C will…",
  choices: [
    { label: "rise for all pairs", reply: "Fast pairs are past the well before it can do much." },
    { label: "rise for slow pairs", reply: "Slow pairs stay near each other long enough to feel it.", isRight: true },
    { label: "fall for slow pairs", reply: "That takes less wave in the source, and the well brings more." },
  ],
  task: `Drag the well’s depth up to about ${MeV(PULL)}.`,
  goal: { depth: { min: 24, max: 33 } },
  solution: { depth: PULL },
  check: (now) =>
    done(
      `The {quantum:wave} is pulled in: within the {gold:source} it now stands above the dashed free one. So more such pairs are found, and of the slowest ${slowC(now)} times as many as by chance. The pions’ limit of 2 holds only for interference.`,
    ),
};

const push: LessonStep = {
  title: "A barrier pushes it out",
  setup: { ...IN_A_WELL, depth: 0 },
  panels: [wavePanel("The pair’s wave", { well: "barrier" }), forceCurvePanel(2)],
  text: ["With a negative depth the well becomes a {purple:barrier}, and the two particles repel."],
  maths: [
    "Beyond the force, the wave is the free one, moved along by the phase shift δ.",
    tex`\tint{quantum}{u} = \sin(kr + \delta)`,
    "A well pulls it in, with δ > 0. A barrier pushes it out, with δ < 0.",
  ],
  question: "For slow pairs, C will…",
  choices: [
    { label: "peak again", reply: "A peak needs more wave in the source, and the barrier keeps it out." },
    { label: "stay at 1", reply: "Only a force that leaves the wave alone does that." },
    { label: "dip below 1", reply: "Less wave in the source means fewer pairs.", isRight: true },
  ],
  task: `Drag the depth down to ${MeV(PUSH + 10)} or below.`,
  goal: { depth: { min: -200, max: PUSH + 10 } },
  solution: { depth: PUSH },
  check: (now) =>
    done(
      `The {quantum:wave} is pushed out of the {gold:source}, and now lies below the free one there. For the slowest pairs C is down to ${slowC(now)}. Repulsion makes a dip.`,
    ),
};

/** Only up to the present depth, since the rest is what the step asks for. */
function lengthSoFar(now: Values): Overlay[] {
  const { x, y } = lengthCurve(
    picturedPair(now).interaction,
    now.size,
    linspace(Math.min(now.depth, -60), now.depth, 65),
  );
  return [{ name: "shallower wells", kind: "line", color: "purple", x, y, inLegend: false }];
}

const bind: LessonStep = {
  title: "Deep enough to bind",
  setup: { ...IN_A_WELL, depth: PULL },
  panels: [
    wavePanel("The pair’s wave"),
    {
      name: "scattering-length",
      title: "How far the wave is moved: f₀",
      curves: { "this well": null },
      add: lengthSoFar,
    },
  ],
  text: [
    "The *scattering length* f₀ says how far a force moves the wave of the slowest pairs: inward if it is positive, outward if it is negative.",
    "A {purple:well} that is deep enough can hold the two for good, as a *bound state*. The {quantum:wave} then turns over inside the well, and leaves it heading down.",
  ],
  maths: [
    "At low momentum two lengths describe any short-range force: f₀, and the effective range d₀.",
    tex`k\cot\delta = \frac{1}{f_0} + \frac{d_0 k^2}{2}`,
    "So slow pairs have u ∝ r + f₀ outside the well. For f₀ < 0 that is zero at r = |f₀|. A shallow state is bound by about",
    tex`E = \frac{(\hbar c)^2}{2\mu f_0^2}`,
  ],
  question: "Deepen the well until it binds. f₀ will…",
  choices: [
    { label: "level off", reply: "It does the opposite: it grows without limit as the well nears binding." },
    { label: "keep growing", reply: "It does, up to infinity. Then it comes back from the other side." },
    {
      label: "blow up, and turn negative",
      reply: "It passes through infinity just where the well binds.",
      isRight: true,
    },
  ],
  task: `Drag the depth slowly up to ${MeV(BIND - 5)} or more.`,
  goal: { depth: { min: BIND - 5, max: 200 } },
  solution: { depth: BIND },
  check(now) {
    const { f0, binding } = scatteringIn(now);
    if (f0 === null || binding === null || f0 > 0)
      return notYet("That is too deep. Come back to where f₀ is negative.");
    return done(
      `It would now take ${MeV(binding)} to part a bound pair. The {quantum:wave} of a pair that flies apart now crosses zero. Only its square counts, so flip it over: it seems to start there, as if pushed out. So f₀ is negative, as for a barrier: ${fm(f0, 2)}.`,
    );
  },
};

const K_STARS = linspace(0, 150, 51);

function curveFor(values: Values, name: string, depth: number, color: Overlay["color"]): Overlay {
  return { name, kind: "line", color, dash: "dashed", x: K_STARS, y: picturedCurve({ ...values, depth }, K_STARS) };
}

const enlarge: LessonStep = {
  title: "Enlarge the source",
  setup: { ...IN_A_WELL, depth: BIND, R: SMALL },
  panels: [
    wavePanel("The wave of the well that binds"),
    forceCurvePanel(4, {
      curves: { exact: "well that binds" },
      add: (now) => [curveFor(now, "attraction", PULL / 2, "green"), curveFor(now, "repulsion", PUSH, "classical")],
    }),
  ],
  text: [
    "Here are all three. In this small {gold:source} the {quantum:well that binds} makes a peak, as mere {green:attraction} does. {classical:Repulsion} makes a dip.",
    "Look at where the {quantum:wave} lies above the free one, and where it is near zero.",
  ],
  maths: [
    "For the slowest pairs, and a source much larger than the well:",
    tex`C \approx 1 + \frac{2 f_0}{\sqrt{\pi}\,\tint{gold}{R}} + \frac{f_0^2}{2\tint{gold}{R}^2}`,
    "The last term is always positive, and wins in a small source. In a large one the sign of f₀ decides.",
  ],
  question: "In a large source, the bound state’s peak will…",
  choices: [
    { label: "grow", reply: "The extra wave is all close in, and a large source has few pairs there." },
    { label: "fade, but stay a peak", reply: "That is what mere attraction does." },
    { label: "turn into a dip", reply: "A large source covers the place where the wave is zero.", isRight: true },
  ],
  task: `Drag the radius R up to ${fm(LARGE - 1)} or more.`,
  goal: { R: { min: LARGE - 1, max: 8 } },
  solution: { R: LARGE - 1 },
  check: (now) =>
    done(
      `The {gold:source} now covers the wave’s zero, and C of the slowest pairs has gone from ${slowC({ ...now, R: SMALL })} to ${slowC(now)}. {green:Attraction} is still a peak and {classical:repulsion} still a dip, only fainter. Only the {quantum:well that binds} has changed sides.`,
    ),
};

const UNKNOWN_FORCE = { depth: -60, size: 2.2 };

const diagnose: LessonStep = {
  title: "Name the force",
  setup: { ...IN_A_WELL, ...UNKNOWN_FORCE, R: LARGE },
  panels: [forceCurvePanel(2, { title: "An unknown force", curves: { exact: null, simulated: null } })],
  text: [
    `An experiment with large nuclei, where R = ${fm(LARGE)}, finds this {quantum:dip}. A barrier could make it, and so could a bound state.`,
    "Colliding protons instead gives a much smaller source.",
  ],
  maths: [
    "With f₀ < 0, the two terms of the last step cancel at",
    tex`\tint{gold}{R} \approx \frac{\sqrt{\pi}}{4}\,|f_0|`,
    "A shallow bound state has |f₀| far beyond the force’s reach, so a real source can be smaller than that. A barrier’s |f₀| is only about its own size.",
  ],
  question: "Which result in the small source would show a bound state?",
  choices: [
    { label: "a deeper dip", reply: "That shows a barrier, as here. A bound state would give a peak." },
    { label: "the same dip", reply: "Every short-range force shows more strongly in a smaller source." },
    { label: "a peak", reply: "A peak would mean a bound state, but this force gives none.", isRight: true },
  ],
  task: `Drag R down to ${fm(SMALL)}, and see which force this is.`,
  goal: { R: { max: 1.3 * SMALL } },
  solution: { R: SMALL },
  check: (now) =>
    done(
      `The dip has deepened, from ${slowC(settings(diagnose.setup))} to ${slowC(now)}. So this force is repulsion. One radius could not tell you that, and two can.`,
    ),
};

export const pullPushBindLesson: Lesson = {
  number: 14,
  title: "Pull, push or bind",
  teaser: "Read a force off C: attraction, repulsion or a bound state.",
  takeaway:
    "Attraction makes a peak and repulsion a dip, in a source of any size. A well that just binds makes a peak in a small source and a dip in a large one, so it takes two radii to find it.",
  steps: [pull, push, bind, enlarge, diagnose],
};
