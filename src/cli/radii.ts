import type { Command } from "commander";
import { addExamples } from "./flags.ts";
import { addStudyCommand } from "./study.ts";

export function register(program: Command): void {
  addExamples(addStudyCommand(program, "radii", "Give the out, side and long radii of event files against K"), [
    "hbt radii events.csv.gz --KT 0,200,400",
    "hbt radii run*.oscar --KT 200,400,600 --KL 0,500 --frame lcms --azimuth --both-charges",
    "hbt radii z0.hepmc --z-axis thrust --tmax 1e8 --fit-min 50 --fit-max 800 --json",
  ]);
}
