import type { Method } from "../../physics/afterburner.ts";
import { type Covariance, covarianceOf } from "../../physics/uncertainty.ts";
import type { ZajcSource } from "../../physics/zajcExact.ts";

/** The source as it stands, or folded with wave packets. The bin is no part of either state. */
export function stateIn(method: Method, settings: ZajcSource & { sigma: number }): Covariance {
  return covarianceOf(settings, method === "quantum" ? settings.sigma : undefined);
}

/** ν to two decimals, rounded away from 1 so that a forbidden source never reads 1.00. */
export function areaText(nu: number): string {
  return (nu < 1 ? Math.min(nu, 0.99) : nu).toFixed(2);
}
