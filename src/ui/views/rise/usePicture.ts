// What the four panels of this view share: one source, read as points or as wave packets, at one marked q.

import { useMemo } from "react";
import { zajcProbe } from "../../../analysis/zajc.ts";
import { rounded } from "../../../base/format.ts";
import { linspace } from "../../../base/vector.ts";
import { zajcCommand } from "../../../jobs/command.ts";
import { zajcJob } from "../../../jobs/zajc.ts";
import { type Afterburner, BARE_POINTS } from "../../../physics/afterburner.ts";
import { HBARC } from "../../../physics/constants.ts";
import { type RatioTerm, steepnessOf, type ZajcSource } from "../../../physics/zajcExact.ts";
import { liveJob } from "../../../state/pool.ts";
import { setValues } from "../../../state/store.ts";
import { defaultsFor } from "../../../state/values.ts";
import { useLive, useSteady, useValues } from "../../hooks.ts";
import type { FigureAxis, Handle } from "../../plots/figure.ts";
import { useQAxis } from "../../plots/useQAxis.tsx";
import type { Color } from "../../shell/theme.ts";
import { SMALL_WINDOW, useMedia } from "../../useMedia.ts";

export const TERM_COLORS = { interference: "green", chance: "purple" } as const satisfies Record<RatioTerm, Color>;

/** Enough for a bin as narrow as the one below, and still summed within a frame or two. */
const SAMPLE = { dim: 1, mult: 1000, events: 300 } as const;
const SIMULATED_POINTS = 25;
const EXACT_POINTS = 121;
/** It holds the paper's source at every s [MeV]. */
const USUAL_END = 600;

/** A bin [MeV] so narrow that it moves R² by about 2 % of (ħc/2P0)² at most. */
function narrowBin({ R0, P0 }: ZajcSource): number {
  return Math.max(1, rounded(Math.min(P0 / 40, HBARC / (10 * R0)), 2));
}

interface Simulation {
  source: ZajcSource;
  afterburner: Afterburner;
  seed: number;
  qmax: number;
}

const LIVE = liveJob(({ source, afterburner, seed, qmax }: Simulation) => {
  const probes = [zajcProbe(source, afterburner, { qmax, points: SIMULATED_POINTS })];
  return zajcJob(
    { sample: { dim: SAMPLE.dim, mult: SAMPLE.mult, seed }, sources: [{ source, probes }] },
    SAMPLE.events,
  );
});

export function usePicture() {
  const source = useValues(["s", "R0", "P0"]);
  const { packets, sigma, seed, q, focus } = useValues(["packets", "sigma", "seed", "q", "focus"]);
  const reading: Afterburner = packets ? { method: "quantum", sigma } : BARE_POINTS;
  const eps = narrowBin(source);

  // The axis follows the curve that s leaves alone, out to where it has fallen to 1/e.
  const axis = useQAxis(HBARC / Math.sqrt(steepnessOf(source, reading).chance), USUAL_END);
  const qmax = useSteady(axis.range[1]);
  const afterburner = packets ? reading : { ...BARE_POINTS, eps };
  const { shown, ...status } = useLive(LIVE, { source, afterburner, seed, qmax });

  const marked = Math.min(q, qmax);
  const handle: Handle = {
    name: "Marker of q",
    x: marked,
    step: 1,
    onMove: (to) => setValues({ q: Math.round(Math.max(0, Math.min(qmax, to))) }),
  };
  const qAxis: FigureAxis = { label: "momentum difference q", unit: "MeV", ...axis };
  return {
    source,
    reading,
    /** The width of the wave packets [fm], if there are any. */
    sigma: packets ? sigma : undefined,
    marked,
    handle,
    qAxis,
    q: useMemo(() => linspace(0, qmax, EXACT_POINTS), [qmax]),
    simulated: shown?.result[0],
    status,
    /** The left column of a phone has no room for numbers. */
    isSmall: useMedia(SMALL_WINDOW) && focus === null,
    command: () =>
      `${zajcCommand({ ...defaultsFor("zajc"), ...source, ...SAMPLE, sigma, eps, seed })} --qmax ${qmax} --points ${SIMULATED_POINTS}`,
  };
}

export type RisePicture = ReturnType<typeof usePicture>;
