/** The confinement distance R_c [fm]. Apart from the generator, so that the parameter table does not load that. */
export const RC = { min: 0.4, max: 2, initial: 0.8 } as const;
