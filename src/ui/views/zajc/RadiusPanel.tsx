import { useMemo } from "react";
import { fitAdvice } from "../../../analysis/zajc.ts";
import { rounded } from "../../../base/format.ts";
import { zajcCommand } from "../../../jobs/command.ts";
import type { Method } from "../../../physics/afterburner.ts";
import { criticalS } from "../../../physics/zajcExact.ts";
import { currentValues, setValues } from "../../../state/store.ts";
import { useValues } from "../../hooks.ts";
import type { Figure, FigureAxis, Guide, Series } from "../../plots/figure.ts";
import { Panel } from "../../plots/Panel.tsx";
import { exactRadius, exactRadiusSeries, radiusAxis, SCAN_S, simulatedRadiusSeries } from "./radiusFigure.ts";
import { LIVE_SCANS, useSimulation } from "./useSimulation.ts";

const S_AXIS: FigureAxis = { label: "correlation s", range: [-0.02, 1.02] };

function moveS(s: number): void {
  setValues({ s: Math.min(1, Math.max(0, s)) });
}

/** Panels a and b of Figure 1: the radius against s. */
export function RadiusPanel({ method }: { method: Method }) {
  const isClassical = method === "classical";
  const names = { name: `${method}-radius`, letter: isClassical ? "a" : "b" };
  const { s, pins, printed } = useValues(["s", "pins", "printed"]);
  const settings = useValues(["R0", "P0", "sigma", "eps", "bin"]);
  const { shown, ...status } = useSimulation(LIVE_SCANS, method, SCAN_S, names);

  const exact = useMemo(() => exactRadiusSeries(method, settings, pins, printed), [method, settings, pins, printed]);
  const y = useMemo(() => radiusAxis(method, exact), [method, exact]);
  const simulated = useMemo(() => simulatedRadiusSeries(method, shown?.result ?? []), [method, shown]);
  const radius = exactRadius(method, settings, s);
  const present: Series = {
    name: "present s",
    inLegend: false,
    kind: "points",
    marker: "ring",
    color: "ink",
    x: [s],
    y: [radius],
  };

  const sCrit = criticalS(settings);
  const guides: Guide[] = [{ x: s, color: "muted" }];
  if (sCrit !== null) guides.push({ x: sCrit, label: "s_crit", color: "forbidden", dash: "dotted" });
  const figure: Figure = {
    x: S_AXIS,
    y,
    series: [simulated, ...exact, present],
    guides,
    shades: [{ y: [-Infinity, 0], color: "forbidden", label: "imaginary: R² < 0" }],
    handles: [{ name: "Marker of s", x: s, step: 0.005, onMove: moveS }],
  };

  const problems = shown?.progress === 1 ? shown.result.flatMap(({ problem }) => problem ?? []) : [];
  const size = radius === null ? "undefined" : `${rounded(Math.abs(radius), 3)} fm${radius < 0 ? ", imaginary" : ""}`;
  return (
    <Panel
      {...names}
      title={isClassical ? "Classical radius" : "Quantum radius"}
      color={method}
      figure={figure}
      summary={`The ${method} radius falls as the correlation s grows. At s = ${s} it is ${size}.`}
      message={shown && problems.length > 0 ? fitAdvice(problems[0], shown.input.afterburner) : null}
      status={status}
      command={() => zajcCommand(currentValues(), SCAN_S)}
    />
  );
}
