import { create } from "zustand";

/** What a lesson's step asks of the correlator plots. */
export interface StepPlot {
  /** A fixed end for the q axis [MeV], without which a rescaled peak would look as wide as before. */
  qEnd?: number;
  /** A point for the classical curve to reach. */
  target?: { q: number; C: number };
}

export const useStepPlot = create<StepPlot>(() => ({}));
