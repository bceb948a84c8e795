import type { CurveResult } from "../../physics/analysis/results.ts";
import { HBARC } from "../../physics/constants.ts";
import { withError } from "../../physics/format.ts";
import type { Axis } from "../../physics/probe.ts";
import { linspace } from "../../physics/vector.ts";
import type { EeProcess } from "../../sources/ee/index.ts";
import { axesRequest, CURVE_QMAX, FIGURE_6_K, momentumRequest, resonanceRequest } from "../../state/ee/requests.ts";
import { PROCESS_NAMES } from "../../state/ee/sample.ts";
import { type CurveEntry, correlatorFigure, curveAdvice, windowText } from "../analysis/correlatorFigure.ts";
import { ESTIMATOR_NAMES } from "../analysis/style.ts";
import { useValue } from "../hooks.ts";
import type { Series } from "../plots/figure.ts";
import { Panel } from "../plots/Panel.tsx";
import { ComparisonTable } from "./ComparisonTable.tsx";
import { useAnalysis, useAnalysisSettings } from "./lives.ts";
import { axisStyle, lepRadii, paperRadius, SHOWN_AXES, styleAt } from "./styles.ts";

type Analysis = ReturnType<typeof useAnalysis>;

interface CurvesProps {
  name: string;
  title: string;
  /** Absent where the curves run along different axes. */
  axis?: Axis;
  entries: CurveEntry[];
  analysis: Analysis;
  marks?: Series[];
}

function CurvesPanel({ name, title, axis, entries, analysis, marks = [] }: CurvesProps) {
  const estimator = useValue("estimator");
  const figure = correlatorFigure(entries, { axis: axis ?? "long", qmax: CURVE_QMAX, estimator });
  const advice = entries.flatMap(({ curve, style }) => {
    const text = curveAdvice(curve, estimator);
    return text ? `${style.name}: ${text[0].toLowerCase()}${text.slice(1)}` : [];
  });
  const radii = figure.series.flatMap(({ name, note }) => (note ? `${name}: ${note}` : []));
  return (
    <Panel
      name={name}
      title={title}
      figure={{ ...figure, x: axis ? figure.x : { ...figure.x, label: "q" }, series: [...marks, ...figure.series] }}
      summary={`The correlator against q, for ${title}. ${radii.join("; ")}`}
      message={advice[0]}
      status={analysis.status}
      command={() => analysis.commands().join("\n")}
    />
  );
}

function curveAlong({ result }: Analysis, axis: Axis, cut = 0): CurveResult | undefined {
  return result?.cuts[cut].curves.find((curve) => curve.axis === axis);
}

function atK({ KT, KL }: { KT: number; KL: number }): string {
  return KT === 0 && KL === 0 ? "K = 0" : `K_T = ${KT}, K_L = ${KL} MeV`;
}

function paperCurve(process: EeProcess): Series {
  const R = paperRadius(process);
  const x = linspace(0, CURVE_QMAX, 61);
  const y = x.map((q) => 1 + Math.exp(-(((R * q) / HBARC) ** 2)));
  return { name: `Gaussian of the paper’s ${R} fm`, kind: "line", color: "ink", dash: "dashed", x, y };
}

/** Figure 5. */
export function AxesFigure() {
  const settings = useAnalysisSettings();
  const { method, estimator } = settings;
  const request = axesRequest(settings);
  const analyses = { z0: useAnalysis("axes", "z0", request), ww: useAnalysis("axes", "ww", request) };
  const window = curveAlong(analyses.z0, "long")?.[estimator].window;
  return (
    <>
      <div className="panels">
        {(["z0", "ww"] as const).map((process) => (
          <CurvesPanel
            key={process}
            name={`${process}-correlator`}
            title={`${PROCESS_NAMES[process]} at ${atK(settings)}`}
            entries={SHOWN_AXES.map((axis) => ({
              curve: curveAlong(analyses[process], axis),
              style: axisStyle(axis, method),
            }))}
            analysis={analyses[process]}
            marks={[paperCurve(process)]}
          />
        ))}
      </div>
      <ComparisonTable
        name="radii"
        title="Radii in fm"
        sources={["here", "paper", "LEP"]}
        rows={SHOWN_AXES.map((axis) => ({ axis, label: `R_${axis}` }))}
        cells={({ axis }, process) => {
          const radius = curveAlong(analyses[process], axis)?.[estimator];
          const lep = lepRadii(process, axis).map(({ value }) => value.toFixed(2));
          const here = radius ? (radius.R === null ? "none" : withError(radius.R, radius.Rerr)) : "…";
          return [here, `≈ ${paperRadius(process)}`, lep.join(", ")];
        }}
        note={`Here: ${ESTIMATOR_NAMES[estimator]}${window ? `, ${windowText(window)}` : ""}. LEP: Gaussian fits to pairs of all K, by DELPHI and OPAL for Z⁰, and by OPAL in one dimension for W⁺W⁻.`}
      />
    </>
  );
}

/** One process's half of Figure 6. */
export function MomentumPanels({ process }: { process: EeProcess }) {
  const settings = useAnalysisSettings();
  const analysis = useAnalysis("momentum", process, momentumRequest(settings));
  const curves = analysis.result?.cuts[0].curves ?? [];
  const axis = curves[0]?.axis ?? settings.axis;
  return (["L", "T"] as const).map((part) => (
    <CurvesPanel
      key={part}
      name={`${process}-correlator-K${part}`}
      title={`${PROCESS_NAMES[process]}, K ${part === "L" ? "along" : "across"} the thrust axis`}
      axis={axis}
      entries={FIGURE_6_K.map((value, place) => ({
        curve: curves.find(({ K: [KT, , KL] }) => (part === "L" ? KL : KT) === value && KT + KL === value),
        style: styleAt(place, settings.method, `K_${part} = ${value} MeV`),
      }))}
      analysis={analysis}
    />
  ));
}

/** One process's half of Figure 7. */
export function ResonancePanels({ process }: { process: EeProcess }) {
  const settings = useAnalysisSettings();
  const analysis = useAnalysis("resonances", process, resonanceRequest(settings));
  return (["long", "side"] as const).map((axis) => (
    <CurvesPanel
      key={axis}
      name={`${process}-resonances-${axis}`}
      title={`${PROCESS_NAMES[process]} at ${atK(settings)}, ${axis}`}
      axis={axis}
      entries={["all pions", "no long-lived"].map((name, cut) => ({
        curve: curveAlong(analysis, axis, cut),
        style: { ...styleAt(cut, settings.method, name), dash: cut === 0 ? "solid" : "dashed" },
      }))}
      analysis={analysis}
    />
  ));
}
