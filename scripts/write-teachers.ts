import { writeFileSync } from "node:fs";
import { TEACHERS_DOC, teachersMarkdown } from "./teachersMarkdown.ts";

writeFileSync(TEACHERS_DOC, teachersMarkdown());
