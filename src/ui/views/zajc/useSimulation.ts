import { windowProbe, zajcProbe } from "../../../analysis/zajc.ts";
import { zajcJob } from "../../../jobs/zajc.ts";
import type { Afterburner } from "../../../physics/afterburner.ts";
import { afterburnerFor, type Method } from "../../../physics/afterburner.ts";
import type { ZajcSource } from "../../../physics/zajcExact.ts";
import type { ZajcSampling } from "../../../sources/zajcSampler.ts";
import type { Live } from "../../../state/live.ts";
import { liveJob } from "../../../state/pool.ts";
import { useLive, useValues } from "../../hooks.ts";
import { type PanelNames, useIsLeftOut } from "../../plots/focus.tsx";

/**
 * The correlators come first: they are what a drag is watched for. A scan is twelve times the work of one, and pauses
 * between results during a drag [ms].
 */
const READINGS = {
  curves: { probeFor: zajcProbe, priority: 2, pause: 1 },
  fits: { probeFor: windowProbe, priority: 1, pause: 100 },
};

/** One afterburner on one or more sources. It holds nothing else, so only a change that matters makes a new job. */
interface Simulation {
  sample: ZajcSampling;
  events: number;
  afterburner: Afterburner;
  sources: ZajcSource[];
}

function liveSimulation<Reading extends keyof typeof READINGS>(reading: Reading) {
  const { probeFor, priority, pause } = READINGS[reading];
  function jobFor({ sample, events, afterburner, sources }: Simulation) {
    const probed = sources.map((source) => ({ source, probes: [probeFor(source, afterburner)] }));
    return zajcJob({ sample, sources: probed }, events, reading);
  }
  return liveJob(jobFor, priority, pause);
}

export const LIVE_CURVES = { classical: liveSimulation("curves"), quantum: liveSimulation("curves") };
export const LIVE_SCANS = { classical: liveSimulation("fits"), quantum: liveSimulation("fits") };

/** One afterburner on the present sample, at each of the given values of s. */
export function useSimulation<Result>(
  live: Record<Method, Live<Simulation, Result>>,
  method: Method,
  values: readonly number[],
  panel: PanelNames,
) {
  const isLeftOut = useIsLeftOut(panel);
  const { R0, P0, dim, mult, seed, events, ...settings } = useValues([
    "R0",
    "P0",
    "sigma",
    "eps",
    "bin",
    "dim",
    "mult",
    "seed",
    "events",
  ]);
  const simulation = {
    sample: { dim, mult, seed },
    events,
    afterburner: afterburnerFor(method, settings),
    sources: values.map((s) => ({ s, R0, P0 })),
  };
  return useLive(live[method], isLeftOut ? null : simulation);
}
