import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  // plotly.js is one chunk of 1.1 MB, loaded after the sliders.
  build: { chunkSizeWarningLimit: 1200 },
});
