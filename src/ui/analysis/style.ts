import type { Radii } from "../../physics/analysis/radius.ts";
import type { Series } from "../plots/figure.ts";

/** How one sample or cut is drawn among others. Names must differ within a figure. */
export type Style = Pick<Series, "name" | "color" | "dash" | "marker">;

/** The Gaussian fit or the second moment. */
export type Estimator = keyof Radii;

export const ESTIMATOR_NAMES: Record<Estimator, string> = { fit: "Gaussian fit", moment: "Second moment" };

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
