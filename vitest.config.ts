import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** The engine keeps no state that a test could see, so these files share a process, and its modules once they are warm. */
const OF_THE_ENGINE = "test/{analysis,base,bunching,cli,ee,forces,io,kernel,models,pairs,physics,sources}/*.test.ts";
/** It replaces a module. */
const BUILT_READERS = "test/io/built.test.ts";

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "engine", include: [OF_THE_ENGINE], exclude: [BUILT_READERS], isolate: false } },
      { extends: true, test: { name: "built readers", include: [BUILT_READERS] } },
      { extends: true, test: { name: "others", include: ["test/**/*.test.ts"], exclude: [OF_THE_ENGINE] } },
    ],
    setupFiles: ["test/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Vitest would leave a core idle.
    maxWorkers: availableParallelism(),
  },
});
