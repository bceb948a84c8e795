import { type EeProcess, generateEeEvent } from "../src/sources/ee/index.ts";
import { bestTime, type Row } from "./timing.ts";

const EVENTS = 1000;

function rateOf(process: EeProcess, least: number, name: string): Row {
  const milliseconds = bestTime(() => {
    for (let event = 0; event < EVENTS; event++) generateEeEvent({ process, seed: 1 }, event);
  }, 5);
  const rate = (1000 * EVENTS) / milliseconds;
  return { name, value: `${Math.round(rate)} events/s`, target: `≥ ${least} events/s`, ok: rate >= least };
}

export async function run(): Promise<Row[]> {
  return [rateOf("z0", 2000, "Z⁰ events on one thread"), rateOf("ww", 800, "W⁺W⁻ events on one thread")];
}
