import type { Method } from "../../physics/afterburner.ts";
import type { RadiusAxis } from "../../physics/analysis/request.ts";
import type { EeProcess } from "../../sources/ee/index.ts";
import { LEP_RADII, type LepRadius, PAPER } from "../../sources/ee/published.ts";
import type { Style } from "../analysis/style.ts";

/** The first of three curves has the afterburner's own colour. */
export function styleAt(place: number, method: Method, name: string): Style {
  const looks = [
    { color: method, marker: "circle" },
    { color: "green", marker: "square" },
    { color: "purple", marker: "triangle" },
  ] as const;
  return { name, ...looks[place] };
}

/** In the paper's order. */
export const SHOWN_AXES = ["long", "side", "out"] as const;

export function axisStyle(axis: RadiusAxis, method: Method): Style {
  return styleAt(SHOWN_AXES.indexOf(axis), method, axis);
}

/** The one size that the paper states for every direction and every K [fm]. */
export function paperRadius(process: EeProcess): number {
  return PAPER[process].momentSide?.value ?? Number.NaN;
}

/** What LEP has measured along an axis, from least to greatest. */
export function lepRadii(process: EeProcess, axis: RadiusAxis): LepRadius[] {
  const matching = [axis, "invariant", ...(axis === "long" ? [] : ["transverse"])];
  return LEP_RADII.filter((radius) => radius.process === process && matching.includes(radius.axis)).sort(
    (a, b) => a.value - b.value,
  );
}
