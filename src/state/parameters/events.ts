import { choiceSpec } from "./spec.ts";

/** What only the page needs for an analysis of events. */
export const EVENTS_PARAMETERS = {
  estimator: choiceSpec({
    label: "Radius from",
    help: "A Gaussian fit with free λ, or the second moment of C − 1",
    choices: ["fit", "moment"],
    initial: "fit",
    views: ["events", "ee"],
  }),
};
