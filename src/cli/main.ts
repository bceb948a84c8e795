#!/usr/bin/env node
import { Command, CommanderError, Help } from "commander";
import { description, version } from "../../package.json";
import { isInputError, messageOf } from "../base/errors.ts";

/** Each module adds its subcommand to the program. Only the one that is asked for is loaded, for a quick start. */
const SUBCOMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  zajc: () => import("./zajc.ts"),
  arrows: () => import("./arrows.ts"),
  uncertainty: () => import("./uncertainty.ts"),
  convergence: () => import("./convergence.ts"),
  correlate: () => import("./correlate.ts"),
  radii: () => import("./radii.ts"),
  pairs: () => import("./pairs.ts"),
  fit: () => import("./fit.ts"),
  forces: () => import("./forces.ts"),
  merge: () => import("./merge.ts"),
  generate: () => import("./generate.ts"),
  yields: () => import("./yields.ts"),
  history: () => import("./history.ts"),
  inspect: () => import("./inspect.ts"),
  serve: () => import("./serve.ts"),
};

const BAD_INPUT = 2;

/** Help, and the advice on a mistyped name, need every subcommand. */
function neededFor(firstArgument: string): string[] {
  if (["--version", "-V"].includes(firstArgument)) return [];
  return Object.hasOwn(SUBCOMMANDS, firstArgument) ? [firstArgument] : Object.keys(SUBCOMMANDS);
}

async function main(): Promise<void> {
  const program = new Command("hbt")
    .description(description)
    .version(version)
    .exitOverride()
    .configureHelp({ optionDescription: (option) => new Help().optionDescription(option).replace(', preset: "1"', "") })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "hbt:")) })
    .addHelpText("after", "\nFlags are in MeV and fm. Run hbt COMMAND --help for a command's flags and examples.");
  for (const name of neededFor(process.argv[2])) (await SUBCOMMANDS[name]()).register(program);
  await program.parseAsync();
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`hbt: cannot write the output: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

// Node would wait for V8 to finish optimising code that will never run.
process.on("beforeExit", () => process.exit());

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  process.stderr.write(`hbt: ${messageOf(error)}\n`);
  process.exitCode = isInputError(error) ? BAD_INPUT : 1;
});
