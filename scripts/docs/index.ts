import { parametersMarkdown } from "./parameters.ts";
import { teachersMarkdown } from "./teachers.ts";

/** The pages that come from the code, by their path in the project. */
export const GENERATED_DOCS: Record<string, () => string> = {
  "docs/parameters.md": parametersMarkdown,
  "docs/teachers.md": teachersMarkdown,
};
