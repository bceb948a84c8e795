import { type ComponentType, lazy } from "react";
import type { View } from "../../state/parameters/spec.ts";
import { ZajcView } from "../zajc/ZajcView.tsx";

export const VIEW_NAMES: Record<View, string> = {
  zajc: "Explorer",
  uncertainty: "Uncertainty",
  convergence: "Convergence",
  events: "Your events",
  ee: "e⁺e⁻",
};

/** All but the first are fetched when they are opened. */
export const VIEW_COMPONENTS: Record<View, ComponentType> = {
  zajc: ZajcView,
  uncertainty: lazy(() => import("../uncertainty/UncertaintyView.tsx")),
  convergence: lazy(() => import("../convergence/ConvergenceView.tsx")),
  events: lazy(() => import("../events/EventsView.tsx")),
  ee: lazy(() => import("../ee/EeView.tsx")),
};
