import type { Method } from "../../physics/afterburner.ts";
import { PARAMETERS } from "../../state/parameters/index.ts";
import type { Pin } from "../../state/parameters/page.ts";
import type { Series } from "../plots/figure.ts";

/** The settings besides s on which each afterburner's curves depend. */
export const CURVE_KEYS = { classical: ["R0", "P0", "eps", "bin"], quantum: ["R0", "P0", "sigma"] } as const;

/** Where the labels of successive pins stand, as shares of the x axis, so that they keep clear of each other. */
const LABEL_PLACES = [0.04, 0.2, 0.36, 0.12, 0.28, 0.44];

function describe(pin: Pin, key: keyof Pin): string {
  if (key === "bin") return `${pin.bin} bin`;
  return `${PARAMETERS[key].symbol} = ${pin[key]}`;
}

/**
 * The pinned curves, faint, each named by how it differs from the present one. Those that do not differ lie under it.
 * @param keys the settings on which the curve depends
 */
export function pinnedSeries(
  pins: readonly Pin[],
  present: Partial<Pin>,
  { method, keys, x }: { method: Method; keys: readonly (keyof Pin)[]; x: number[] },
  curve: (pin: Pin) => Series["y"],
): Series[] {
  const nameOf = (pin: Pin) =>
    keys
      .filter((key) => pin[key] !== present[key])
      .map((key) => describe(pin, key))
      .join(", ");
  const distinct = new Map(pins.map((pin) => [nameOf(pin), pin]));
  distinct.delete("");
  return [...distinct].map(([name, pin], index) => ({
    name,
    kind: "line",
    color: method,
    faint: true,
    x,
    y: curve(pin),
    labelAt: LABEL_PLACES[index] * x[x.length - 1],
  }));
}
