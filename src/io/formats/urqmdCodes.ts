/** PDG codes by UrQMD's ityp, in order of rising 2·I₃. */
const MULTIPLETS = new Map([
  [1, [2112, 2212]],
  [17, [1114, 2114, 2214, 2224]],
  [27, [3122]],
  [40, [3112, 3212, 3222]],
  [41, [3114, 3214, 3224]],
  [49, [3312, 3322]],
  [50, [3314, 3324]],
  [55, [3334]],
  [100, [22]],
  [101, [-211, 111, 211]],
  [102, [221]],
  [103, [223]],
  [104, [-213, 113, 213]],
  [106, [311, 321]],
  [107, [331]],
  [108, [313, 323]],
  [109, [333]],
]);

/** Particles that UrQMD takes over from Pythia carry their PDG code, moved away from zero by this much. */
const PYTHIA_OFFSET = 1000;

/** The PDG code, or 0 for a higher resonance. Antiparticles have a negative ityp and the opposite isospin. */
export function pdgFromUrqmd(ityp: number, twiceI3: number): number {
  const sign = Math.sign(ityp);
  if (Math.abs(ityp) > PYTHIA_OFFSET) return ityp - sign * PYTHIA_OFFSET;
  const members = MULTIPLETS.get(Math.abs(ityp));
  const code = members?.[(sign * twiceI3 + members.length - 1) / 2];
  return code ? sign * code : 0;
}
