import { useMemo } from "react";
import { exactRadiusSquared, fitAdvice, normalised, normFactor } from "../../../analysis/zajc.ts";
import { decimalsFor, withError } from "../../../base/format.ts";
import type { Maybe } from "../../../base/maybe.ts";
import { linspace } from "../../../base/vector.ts";
import { zajcCommand } from "../../../jobs/command.ts";
import { PIN_KEYS, type Pin } from "../../../parameters/page.ts";
import { afterburnerFor, type Method } from "../../../physics/afterburner.ts";
import { exactCorrelator } from "../../../physics/zajcExact.ts";
import { currentValues } from "../../../state/store.ts";
import { jointStatus, useSteady, useValues } from "../../hooks.ts";
import type { Figure, Range, Series } from "../../plots/figure.ts";
import { Panel } from "../../plots/Panel.tsx";
import { QAxisLock } from "../../plots/useQAxis.tsx";
import { onDemand } from "../../shell/onDemand.tsx";
import { CURVE_KEYS, onFlank, pinnedSeries } from "../../source/pins.ts";
import { useZajcQAxis } from "./qAxis.ts";
import { useRecipeLayer } from "./recipeLayer.ts";
import { LIVE_CURVES, useSimulation } from "./useSimulation.ts";

const PairRecipe = onDemand(async () => (await import("./PairRecipe.tsx")).default, null);

/** Denser towards q = 0, so that a narrow peak is smooth too. */
const CURVE_SHARES = linspace(0, 1, 97).map((share) => share ** 1.5);

const RECIPE_REMARK = "The usual recipe misses s_crit and dips below 1, as no chaotic source can.";

function rangeOfC(conservesPairs: boolean, showsRecipe: boolean): Range {
  if (conservesPairs) return [-0.1, 2.25];
  return showsRecipe ? [0, 3] : [0.75, 3];
}

interface Props {
  method: Method;
  /** One value of C to single out, before normalisation, and what dragging its handle does. */
  point?: { name: string; q: number; C: Maybe; isFaint: boolean; onMove(q: number): void };
}

/** Panels c and d of Figure 1: C(q), simulated over exact. */
export function CorrelatorPanel({ method, point }: Props) {
  const names = { name: `${method}-correlator`, letter: method === "classical" ? "c" : "d" };
  const present = useValues(PIN_KEYS);
  const { pins, norm, dim, usualPairs } = useValues(["pins", "norm", "dim", "usualPairs"]);
  const recipe = useRecipeLayer((layer) => (method === "classical" ? layer : null));
  const { shown, ...status } = useSimulation(LIVE_CURVES, method, [present.s], names);
  const afterburner = afterburnerFor(method, present);

  const qAxis = useZajcQAxis();
  const shownEnd = useSteady(qAxis.range[1]);
  const { q, curve } = useMemo(() => {
    const q = CURVE_SHARES.map((share) => share * shownEnd);
    function curve(pin: Pin) {
      const chosen = afterburnerFor(method, pin);
      const factor = normFactor(norm, { ...pin, dim }, chosen);
      return q.map((value) => factor * exactCorrelator(pin, chosen, value)).map((C) => (Number.isFinite(C) ? C : null));
    }
    return { q, curve };
  }, [shownEnd, method, norm, dim]);

  const result = shown?.result[0];
  const exactR2 = exactRadiusSquared(present, afterburner);
  const exactNote =
    exactR2 === null ? undefined : `${exactR2.toFixed(Math.max(3, decimalsFor(result?.R2err ?? null)))} fm²`;
  const exact = useMemo(() => curve(present), [curve, present]);
  const simulated = useMemo((): Series => {
    const style = { name: "simulated", kind: "band", color: method } as const;
    if (!shown) return { ...style, x: [], y: [] };
    const factor = normFactor(norm, { ...shown.input.sources[0], ...shown.input.sample }, shown.input.afterburner);
    const { q, C, err, thin, R2, R2err } = normalised(shown.result[0], factor);
    return {
      ...style,
      note: R2 === null ? "(no fit)" : `R² = ${withError(R2, R2err)} fm²`,
      x: q,
      y: C,
      err,
      faint: thin,
    };
  }, [shown, method, norm]);

  const factor = normFactor(norm, { ...present, dim }, afterburner);
  const figure: Figure = {
    x: { label: "momentum difference q", unit: "MeV", ...qAxis },
    y: { label: "C(q)", range: rangeOfC(norm === "pairs", usualPairs) },
    series: [
      ...pinnedSeries(pins, present, { method, keys: ["s", ...CURVE_KEYS[method]], x: q, place: onFlank }, curve),
      simulated,
      { name: "exact", note: exactNote, kind: "line", color: method, x: q, y: exact },
      ...(recipe?.series ?? []),
    ],
    guides: [{ y: factor, dash: "dotted", label: norm === "pairs" ? `normalisation ${factor.toFixed(2)}` : undefined }],
    shades: [{ y: [2 * factor, Infinity], color: "forbidden", label: "forbidden" }],
  };

  if (point) {
    const C = point.C === null ? null : factor * point.C;
    const style = { kind: "points", marker: "ring", color: "ink" } as const;
    figure.series.push({ ...style, name: point.name, x: [point.q], y: [C], faint: [point.isFaint] });
    figure.guides?.push({ x: point.q, color: "muted" });
    figure.handles = [{ name: "Marker of q", x: point.q, step: 1, onMove: point.onMove }];
  }

  const isRising = exactR2 !== null && exactR2 < 0;
  const problem = shown?.progress === 1 ? result?.problem : null;
  const vanishes =
    factor === 0 ? "At s = 1 the source has no area in phase space, so this normalisation makes C zero." : null;
  return (
    <Panel
      {...names}
      title={method === "classical" ? "Classical correlator" : "Quantum correlator"}
      color={method}
      figure={figure}
      summary={`The ${method} correlator ${isRising ? "rises with q above 2, which no chaotic source can do" : "falls with q"}. Simulated ${simulated.note ?? "value to come"}; exact ${exactNote}.`}
      message={vanishes ?? (problem ? fitAdvice(problem, afterburner) : recipe && RECIPE_REMARK)}
      status={recipe ? jointStatus(status, recipe.status) : status}
      command={() => [zajcCommand(currentValues()), recipe?.command ?? []].flat().join("\n")}
    >
      {method === "classical" && usualPairs && <PairRecipe />}
      <QAxisLock />
    </Panel>
  );
}
