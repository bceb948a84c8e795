import react from "@vitejs/plugin-react";
import { defineConfig, mergeConfig, type UserConfig } from "vite";
import { jsrootReaderOnly } from "./scripts/jsroot.ts";
import { withLicences } from "./scripts/vite/licences.ts";
import { offline } from "./scripts/vite/offline.ts";
import { ONE_FILE } from "./scripts/vite/oneFile.ts";
import { ONE_FILE_MODE } from "./src/ui/classroom/oneFile.ts";

const SHARED: UserConfig = {
  base: "./",
  plugins: [react(), jsrootReaderOnly()],
  worker: { plugins: () => [jsrootReaderOnly()] },
  build: { reportCompressedSize: false, modulePreload: { polyfill: false } },
};

const SITE: UserConfig = {
  plugins: [offline()],
  // The packages' notices stand in licences.txt.
  worker: { format: "es", rolldownOptions: { output: { comments: false } } },
  // plotly.js is one chunk of 1.4 MB, loaded when the page is idle.
  build: { chunkSizeWarningLimit: 1600 },
};

export default defineConfig(({ mode }) =>
  mergeConfig(SHARED, mode === ONE_FILE_MODE ? ONE_FILE : mergeConfig(SITE, withLicences())),
);
