/** ħc [MeV fm]. */
export const HBARC = 197.3269804;

/** Events carry momenta in GeV; parameters and results are in MeV. */
export const MEV_PER_GEV = 1000;
