import { HBARC } from "../../../physics/constants.ts";
import { done, type Lesson, notYet, type Step } from "../lesson.ts";
import { correlator, figure, fm, MeV, PEAK_EDGE, peakWidth, pinned, radius, settings } from "../quantities.ts";

/** Momenta this widely spread make the measured radius the true one, to within a percent. */
const PLAIN = { s: 0, R0: 1, P0: 1000, eps: 100 };
const start = settings(PLAIN);
const LARGER = 2 * PLAIN.R0;

const peak: Step = {
  title: "Pions come in bunches",
  setup: { ...PLAIN, pins: pinned(PLAIN) },
  panels: ["classical-correlator"],
  text: [
    "A particle collision sprays out *pions* from a region a few femtometres (fm) wide, too small for any microscope. Detectors record only their momenta, in MeV. Yet those reveal the size.",
    `Take two identical pions whose momenta differ by q. The *correlator* C(q) counts such pairs, relative to pure chance. In the plot it peaks at ${figure(correlator("classical", start, 0))}: identical pions like to fly together.`,
  ],
  question: "Make the source larger. What will the peak do?",
  choices: [
    {
      label: "Get wider",
      reply: "A natural guess, but the axis is momentum, not distance, and the two go opposite ways.",
    },
    { label: "Get narrower", reply: "A large source makes a narrow peak.", isRight: true },
    { label: "Get taller", reply: "The height stays put. The size is in the width." },
  ],
  task: `Drag the source size R₀ to ${fm(LARGER)} or more. The faint curve remembers where you began.`,
  goal: { R0: { min: LARGER } },
  solution: { R0: LARGER },
  check: (now) =>
    done(
      `From R₀ = ${fm(start.R0)} to ${fm(now.R0)}, the peak’s width fell from ${MeV(peakWidth("classical", start))} to ${MeV(peakWidth("classical", now))}. Measuring a size this way is called *HBT*, after Hanbury Brown and Twiss, who did it for stars.`,
    ),
};

const NUCLEUS = settings({ ...PLAIN, R0: 5 });
const SEEN_WIDTH = peakWidth("classical", NUCLEUS);
const TOLERANCE = 0.08;

const measure: Step = {
  title: "Measure a source",
  setup: PLAIN,
  panels: ["classical-correlator"],
  text: [
    `Call the *width* of the peak the q at which C has fallen to ${figure(PEAK_EDGE)}. Our source of ${fm(start.R0)} has a width of ${MeV(peakWidth("classical", start))}.`,
    `An experiment collides two lead nuclei and finds a width of only ${MeV(SEEN_WIDTH)}.`,
  ],
  question: "How large is its source?",
  choices: [
    {
      label: `About ${fm(start.R0 ** 2 / NUCLEUS.R0)}`,
      reply: "That source would have a wider peak, not a narrower one.",
    },
    { label: `About ${fm(NUCLEUS.R0)}`, reply: "Size and width are inversely proportional.", isRight: true },
    {
      label: `About ${fm(NUCLEUS.R0 ** 2 / start.R0)}`,
      reply: "The right direction, but too far: the size goes as one over the width, not its square.",
    },
  ],
  task: `Move R₀ until the curve passes through C = ${figure(PEAK_EDGE)} at q = ${MeV(SEEN_WIDTH)}.`,
  goal: { R0: {} },
  solution: { R0: NUCLEUS.R0 },
  check(now) {
    const width = peakWidth("classical", now);
    if (Math.abs(width / SEEN_WIDTH - 1) > TOLERANCE)
      return notYet(`Your peak is ${MeV(width)} wide, which is too ${width > SEEN_WIDTH ? "wide" : "narrow"}.`);
    return done(
      `Your peak is ${MeV(width)} wide. Divide the constant ħc = ${figure(HBARC)} MeV fm by that, and you have the *HBT radius*, R = ${fm(radius("classical", now))}. You have measured a nucleus with nothing but momenta.`,
    );
  },
};

export const sizeLesson: Lesson = {
  number: 1,
  title: "What HBT measures",
  teaser: "Find the size of something too small to see.",
  takeaway:
    "Identical pions bunch as long as their waves stay in step across the source. That lasts up to q ≈ ħc/R, so the width of the peak in C(q) gives the size R.",
  steps: [peak, measure],
};
