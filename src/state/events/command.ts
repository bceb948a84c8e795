import { EXAMPLE_EVENTS } from "../../sources/expanding.ts";
import { hbtCommand } from "../command.ts";
import { CORRELATE_OPTIONS, RADII_OPTIONS } from "../study/options.ts";
import { type Part, type Settings, studyFor } from "./parts.ts";

/** The line that prints a part's numbers: for the named files, or without any for the example. */
export function commandFor(part: Part, settings: Settings, files: readonly { name: string }[] | undefined): string {
  const study = studyFor(part, settings);
  const names = files?.map(({ name }) => name);
  const line =
    study.command === "radii"
      ? hbtCommand("radii", RADII_OPTIONS, study.settings, names)
      : hbtCommand("correlate", CORRELATE_OPTIONS, study.settings, names);
  if (files) return line;
  const generate = `hbt generate expanding --events ${EXAMPLE_EVENTS} --seed ${settings.seed}`;
  return `${generate} | ${line.replace(/^hbt \w+/, "$& -")}`;
}
