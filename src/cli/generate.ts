import type { Command } from "commander";
import { runInOrder, runsOf } from "../../workers/batches.ts";
import type { Task } from "../../workers/pool.ts";
import type { GeneratorName, Recipe } from "../sources/index.ts";
import { GENERATORS_BY_NAME, generateFlags, generatorOf, recipeFor } from "../sources/index.ts";
import { addExamples, addFlags, flagValues, THREAD_FLAGS } from "./flags.ts";
import { withPool, withProgress } from "./work.ts";
import { writeWhole } from "./writeFile.ts";

const ROWS_PER_TASK = 10_000;
/** One thread writes this many tasks before others would have started and warmed up. */
const TASKS_FOR_ONE_THREAD = 10;

export function register(program: Command): void {
  const generate = program.command("generate").description("Write simulated events as an event CSV");
  addExamples(generate, [
    "hbt generate zajc --s 0.9 --events 100 --out zajc.csv.gz",
    "hbt generate z0 --events 20000 --seed 7 --out z0.csv.gz",
  ]);
  for (const name of Object.keys(GENERATORS_BY_NAME) as GeneratorName[]) {
    const source = generatorOf({ source: name });
    const flags = { ...generateFlags(source), ...THREAD_FLAGS };
    addFlags(generate.command(name).description(source.description), flags)
      .option("--out <file>", "File to write, gzipped if its name ends in .gz; - is standard output", "-")
      .action((options) => {
        const values = flagValues(flags, options);
        return write(recipeFor(name, values, values.events), options.out, values.threads);
      });
  }
}

function write(recipe: Recipe, path: string, threads: number): Promise<void> {
  const { particlesPerEvent } = generatorOf(recipe);
  const taskEvents = Math.ceil(ROWS_PER_TASK / particlesPerEvent(recipe.values));
  function* tasks(): Generator<Task<[rows: string, done: number]>> {
    for (const [first, count] of runsOf(0, recipe.events, taskEvents)) {
      yield async (engine) => [await engine.generateCsv(recipe, first, count), first + count];
    }
  }
  return withPool(recipe.events <= TASKS_FOR_ONE_THREAD * taskEvents ? 1 : threads, (pool) =>
    withProgress("Generating", (onProgress) => {
      async function* text(): AsyncGenerator<string> {
        for await (const [rows, done] of runInOrder(pool, tasks())) {
          yield rows;
          onProgress(done, recipe.events);
        }
      }
      return writeWhole(path, text());
    }),
  );
}
