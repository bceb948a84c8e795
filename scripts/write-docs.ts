import { writeFileSync } from "node:fs";
import { GENERATED_DOCS } from "./docs/index.ts";

for (const [path, markdown] of Object.entries(GENERATED_DOCS)) writeFileSync(path, markdown());
