import type { Command } from "commander";
import { addExamples } from "./flags.ts";
import { addStudyCommand } from "./study.ts";

export function register(program: Command): void {
  addExamples(addStudyCommand(program, "correlate", "Compute the correlator C(q, K) of event files"), [
    "hbt correlate events.csv.gz --method quantum --sigma 0.8 --axis long",
    "hbt correlate run*.f13 --method classical --eps 40 --KT 300 --azimuth --both-charges --json",
    "hbt correlate z0.csv --without long,weak --uncut",
    "xzcat events.hepmc.xz | hbt correlate - --partial part1.json",
  ]);
}
