import type { PartialInput } from "../../io/partial.ts";
import { placeholderVerdict } from "../../io/verdict.ts";
import {
  type AnalysisSums,
  analysisResult,
  type CurveResult,
  type CutResult,
  RADIUS_AXES,
  type Radii,
  type RadiusProblem,
  radiusAdvice,
} from "../../physics/analysis/index.ts";
import type { Study } from "./options.ts";
import { requestFor } from "./request.ts";
import { effectiveSettings } from "./settings.ts";

type Counts = Pick<CutResult, "particles" | "origins">;
export type CorrelatePart = CurveResult & Counts & Pick<CutResult, "map" | "picture" | "multiplicity" | "spectrum">;
export type RadiiPart = Pick<CutResult, "radii"> & Counts;

type Report<Part> = Part & {
  events: number;
  /** Particles left out for want of an emission point. */
  placeholders: number;
  /** Groups of events behind the errors. */
  groups: number;
  /** The same without any cut, if that was asked for. */
  uncut?: Part;
  settings: Record<string, unknown>;
  warnings: string[];
};

export type CorrelateReport = Report<CorrelatePart>;
export type RadiiReport = Report<RadiiPart>;

/**
 * What `hbt correlate` or `hbt radii` prints.
 * @throws InputError if the sample lacks emission points
 */
export function reportOn(
  study: Study,
  sums: AnalysisSums,
  inputs: readonly PartialInput[],
): CorrelateReport | RadiiReport {
  const { events, listed, groups, cuts, warnings } = analysisResult(requestFor(study), sums, study.settings);
  const verdict = placeholderVerdict(listed, inputs);
  const shared = {
    events,
    placeholders: listed.placeholders,
    groups,
    settings: effectiveSettings(study),
    warnings: [...inputWarnings(inputs), ...(verdict ? [verdict] : []), ...warnings],
  };
  if (groups > 0) shared.warnings.push(...radiusWarnings(cuts[0]));
  const report = <Part>(partOf: (cut: CutResult) => Part) => ({
    ...partOf(cuts[0]),
    ...(cuts[1] && { uncut: partOf(cuts[1]) }),
    ...shared,
  });
  return study.command === "radii"
    ? report(({ radii, particles, origins }) => ({ radii, particles, origins }))
    : report(({ cut: _cut, radii: _radii, curves, ...rest }) => ({ ...curves[0], ...rest }));
}

/** What the readers noticed, and every file that repeats an earlier one. */
export function inputWarnings(inputs: readonly PartialInput[]): string[] {
  const names = new Map<string, string>();
  return inputs.flatMap(({ name, fingerprint, particles, warnings }) => {
    const twin = particles > 0 ? names.get(fingerprint) : undefined;
    names.set(fingerprint, twin ?? name);
    return twin === undefined ? warnings : [...warnings, `${name} holds the same events as ${twin}: they count twice.`];
  });
}

/** More curves than this with one problem are counted and not named. */
const NAMED_CURVES = 3;

/** One warning for each kind of problem, with the curves that have it. */
function radiusWarnings({ curves, radii }: CutResult): string[] {
  const all: [place: string, found: Radii][] = [
    ...curves.map((curve): [string, Radii] => [`along ${curve.axis}`, curve]),
    ...radii.flatMap((at) =>
      RADIUS_AXES.map((axis): [string, Radii] => [`along ${axis} at KT = ${at.KT}, KL = ${at.KL} MeV`, at[axis]]),
    ),
  ];
  const kinds = new Map<string, { what: string; problem: RadiusProblem; places: string[] }>();
  for (const [place, { fit, moment }] of all) {
    const problem = fit.problem ?? moment.problem;
    if (!problem) continue;
    const what = fit.problem ? "fitted" : "second-moment";
    const kind = kinds.get(what + problem) ?? { what, problem, places: [] };
    kind.places.push(place);
    kinds.set(what + problem, kind);
  }
  return Array.from(kinds.values(), ({ what, problem, places }) => {
    const where = places.length > NAMED_CURVES ? `for ${places.length} of ${all.length} curves` : places.join("; ");
    return `No ${what} radius ${where}: ${radiusAdvice(problem)}.`;
  });
}
