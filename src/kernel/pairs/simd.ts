import { HBARC } from "../../physics/constants.ts";
import { FINE_STRUCTURE } from "../../physics/coulomb.ts";
import { COLUMN_COUNT, type Emitters } from "../../physics/emitters.ts";
import { chargedPairOf, meanExchange } from "../../physics/pairKind.ts";
import { PAIR_WEIGHTS } from "../../physics/weights/index.ts";
import { KERNEL_HEX } from "../generated/pairs.ts";
import { growingHeap, instantiate, type KernelModule } from "../wasm.ts";
import { type AxisName, edgesOf } from "./axes/index.ts";
import { coulombTable, LARGEST_TABLED_ETA } from "./coulombTable.ts";
import * as layout from "./layout.ts";
import { adderOf } from "./plain.ts";
import {
  cellsOfOneSide,
  cellsStart,
  histogramsWidth,
  type ListPair,
  type PairKernel,
  type PairPlan,
  rangeWidth,
  reachOf,
} from "./plan.ts";
import { ringTable } from "./rings.ts";

/** Addresses are in bytes. */
interface PairExports extends KernelModule {
  settingsAddress(): number;
  ringsAddress(): number;
  coulombAddress(): number;
  scatteredAddress(): number;
  listBytes(count: number): number;
  sortList(
    list: number,
    emitters: number,
    total: number,
    from: number,
    count: number,
    species: number,
    mass: number,
    turns: number,
  ): void;
  addPairs(first: number, second: number, role: number, leastOwnQ: number, histograms: number): void;
}

/** 1/(2πħc) [turns per MeV fm] */
const TURNS = 1 / (2 * Math.PI * HBARC);
/** Ten roundings of float32. */
const RELATIVE_ROUNDING = 6e-7;

/** The kernel finds r* by dividing by k*, so it leaves pairs at rest alone [MeV]. */
const LEAST_SCATTERED_Q = 1;

const OWN_AXES: readonly AxisName[] = ["kT", "phi"];

/**
 * The WebAssembly pair kernel, or null where it cannot run. It works in float32, and hands the few pairs that are within
 * rounding of a bin's edge back to the plain kernel, so its counts are those of float64. With a weight or an axis that
 * it does not know, it only finds the near pairs, and hands back all of them.
 */
export function createSimdPairKernel(): PairKernel | null {
  let addExactly: (i: number, j: number) => void;
  const wasm = instantiate<PairExports>(KERNEL_HEX, {
    host: { addExactly: (i: number, j: number) => addExactly(i, j) },
  });
  if (!wasm) return null;
  const heapOf = growingHeap(wasm);
  const histogramsAt = wasm.freeMemory() / 8;
  let loadedPlan = "";

  const load = (plan: PairPlan) => {
    if (loadedPlan === JSON.stringify(plan)) return;
    loadedPlan = JSON.stringify(plan);
    const { buffer } = wasm.memory;
    new Float32Array(buffer, wasm.settingsAddress()).set(settingsOf(plan));
    new Int16Array(buffer, wasm.ringsAddress()).set(ringTable(plan));
    const sign = Math.sign(etaTimesQOf(plan));
    if (sign !== 0) new Float32Array(buffer, wasm.coulombAddress()).set(coulombTable(sign));
    // No pair is counted whose q_inv exceeds the diagonal of the cube in reach, and k* is half of that.
    const scattered = PAIR_WEIGHTS[plan.weight].scatteredTable?.(plan.kind).upTo(reachOf(plan));
    if (scattered) new Float32Array(buffer, wasm.scatteredAddress()).set(scattered);
  };

  /** Sorts each list of a block into the memory from `start` on, and gives the addresses of its pieces. */
  const sortLists = (block: readonly ListPair[], masses: readonly number[], start: number) => {
    const sorted = new Map<Emitters, number[]>();
    let end = start;
    for (const [place, list] of block.flatMap(({ first, second }) => [first, second]).entries()) {
      if (sorted.has(list)) continue;
      const species = place % 2;
      const pieces = [];
      for (let from = 0; from < list.count; from += layout.LONGEST_LIST) {
        const count = Math.min(layout.LONGEST_LIST, list.count - from);
        const piece = 8 * end;
        end += wasm.listBytes(count) / 8;
        heapOf(end + COLUMN_COUNT * list.count).set(list.data, end);
        wasm.sortList(piece, 8 * end, list.count, from, count, species, masses[species], TURNS);
        pieces.push(piece);
      }
      sorted.set(list, pieces);
    }
    return sorted;
  };

  return {
    name: "simd",
    histogramsOf(plan, blocks) {
      load(plan);
      const addPair = adderOf(plan);
      const listsAt = histogramsAt + histogramsWidth(plan);
      const resident = () => heapOf(listsAt).subarray(histogramsAt, listsAt);
      resident().fill(0);
      for (const block of blocks) {
        const sorted = sortLists(block, plan.kind.masses, listsAt);
        const sums = resident();
        for (const pairing of block) {
          addExactly = (i, j) => addPair(pairing, i, j, sums);
          const leastOwnQ = leastOwnQOf(plan, pairing);
          const isOneList = pairing.first === pairing.second;
          for (const first of sorted.get(pairing.first) ?? []) {
            for (const second of sorted.get(pairing.second) ?? []) {
              if (!isOneList || first <= second)
                wasm.addPairs(first, second, pairing.role, leastOwnQ, 8 * histogramsAt);
            }
          }
        }
      }
      return resident();
    },
  };
}

/** η·q_inv [MeV] */
function etaTimesQOf({ kind, weight }: PairPlan): number {
  const { mass, chargeProduct } = chargedPairOf(kind);
  return PAIR_WEIGHTS[weight].hasCoulomb ? chargeProduct * FINE_STRUCTURE * mass : 0;
}

/** The q_inv [MeV] below which pairs are handed back. */
function leastOwnQOf(plan: PairPlan, { role, emitted }: ListPair): number {
  // The kernel's lists hold one momentum a particle, so it cannot weigh by one and bin by another.
  if (emitted || plan.axes.some(({ name }) => !OWN_AXES.includes(name))) return Infinity;
  if (role !== layout.AS_WEIGHTED) return 0;
  const { isCoulombAtMost, scatteredTable } = PAIR_WEIGHTS[plan.weight];
  const tabledFrom = Math.abs(etaTimesQOf(plan)) / LARGEST_TABLED_ETA;
  if (scatteredTable) return Math.max(tabledFrom, LEAST_SCATTERED_Q);
  return isCoulombAtMost ? tabledFrom : Infinity;
}

function settingsOf(plan: PairPlan): Float32Array {
  const { qmax, bins, cells, closePairs } = plan;
  const [m1, m2] = plan.kind.masses;
  const kTEdges = edgesOf(plan.axes, "kT");
  const settings = new Float32Array(layout.SETTINGS_LENGTH);
  settings[layout.BINS] = bins;
  settings[layout.BINS_PER_MEV] = bins / qmax;
  settings[layout.CELLS] = cells;
  settings[layout.CELLS_PER_MEV] = cells / qmax;
  settings[layout.SLAB] = plan.slab;
  settings[layout.MIRROR_OFFSET] = plan.signed ? cells ** 3 : 0;
  settings[layout.SIDE_MIRROR_OFFSET] = plan.signedSide ? cellsOfOneSide(plan) : 0;
  settings[layout.SIGNED_OUT] = plan.signedOut ? 1 : 0;
  settings[layout.CELLS_START] = cellsStart(plan);
  settings[layout.RANGE_WIDTH] = rangeWidth(plan);
  settings[layout.EXCHANGE] = meanExchange(plan.kind);
  settings[layout.ETA_TIMES_Q] = etaTimesQOf(plan);
  settings[layout.HAS_SCATTERING] = PAIR_WEIGHTS[plan.weight].scatteredTable ? 1 : 0;
  settings[layout.ROUNDING] = RELATIVE_ROUNDING / (m1 + m2);
  settings[layout.MASS_GAP] = m1 * m1 - m2 * m2;
  settings[layout.MASS_SQUARES] = 2 * (m1 * m1 + m2 * m2);
  settings[layout.GAP_ROUNDING] = (2 * RELATIVE_ROUNDING * Math.abs(m1 - m2)) / (m1 + m2) ** 3;
  settings[layout.CLOSE_SIDE] = closePairs ? 2 * Math.tan(closePairs[1] / 2) : 0;
  settings[layout.FINEST_PER_MEV] = Math.max(bins, cells) / qmax;
  settings[layout.PHI_BINS] = Math.max(1, edgesOf(plan.axes, "phi").length - 1);
  settings[layout.RANGE_COUNT] = kTEdges.length - 1;
  settings.set(kTEdges, layout.KT_EDGES);
  return settings;
}
