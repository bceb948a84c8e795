const HBARC = 197.3269804;

/** C by the defining double sum over pairs, sharing no code with the engine. Momenta in GeV, settings in MeV. */
export function explicitCorrelator(events, { afterburner, mass, K, direction, offset = [0, 0, 0], qmax, points }) {
  const width = afterburner.method === "quantum" ? HBARC / afterburner.sigma : afterburner.eps;
  const weight = (particle, p) => {
    const distance = [particle.px, particle.py, particle.pz].map((value, axis) => 1000 * value - p[axis]);
    if (afterburner.bin === "box") return distance.every((value) => Math.abs(value) <= width / 2) ? 1 : 0;
    return Math.exp(-((Math.hypot(...distance) / width) ** 2));
  };
  return Array.from({ length: points }, (_, index) => {
    const q = direction.map((component, axis) => offset[axis] + (component * qmax * index) / (points - 1));
    const [pa, pb] = [0.5, -0.5].map((half) => K.map((component, axis) => component + half * q[axis]));
    const twiceKq = 2 * (K[0] * q[0] + K[1] * q[1] + K[2] * q[2]);
    const q0 = twiceKq / (Math.hypot(mass, ...pa) + Math.hypot(mass, ...pb));
    let numerator = 0;
    let denominator = 0;
    for (const particles of events) {
      const [atK, atA, atB] = [K, pa, pb].map((p) => particles.map((particle) => weight(particle, p)));
      for (let i = 0; i < particles.length; i++) {
        for (let j = 0; j < i; j++) {
          const a = particles[i];
          const b = particles[j];
          const phase = q0 * (a.t - b.t) - q[0] * (a.x - b.x) - q[1] * (a.y - b.y) - q[2] * (a.z - b.z);
          numerator += 2 * atK[i] * atK[j] * Math.cos(phase / HBARC);
          denominator += atA[i] * atB[j] + atA[j] * atB[i];
        }
      }
    }
    const prefactor =
      afterburner.method === "quantum" ? Math.exp(-(((afterburner.sigma * Math.hypot(...q)) / HBARC) ** 2) / 2) : 1;
    return denominator < 1e-6 ? null : 1 + (prefactor * numerator) / denominator;
  });
}

/** The largest difference between two curves, relative where |C| > 1. Infinite if their gaps differ. */
export function worstDifference(actual, expected) {
  if (actual.length !== expected.length) return Infinity;
  const differences = expected.map((value, index) => {
    if (value === null || actual[index] === null) return value === actual[index] ? 0 : Infinity;
    return Math.abs(actual[index] - value) / Math.max(1, Math.abs(value));
  });
  return Math.max(...differences);
}
