import { simulateZajc } from "../../src/index.ts";

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** (R²_fit − R²_exact)/error for both afterburners, over seeds `first` to `first + count − 1`. */
export async function pullsOf(settings, first, count) {
  const pulls = { classical: [], quantum: [] };
  for (let seed = first; seed < first + count; seed++) {
    const report = await simulateZajc({ ...settings, seed });
    for (const [method, list] of Object.entries(pulls)) {
      const { R2, R2err, exactR2 } = report[method];
      list.push(R2err === null ? Number.NaN : (R2 - exactR2) / R2err);
    }
  }
  return pulls;
}
