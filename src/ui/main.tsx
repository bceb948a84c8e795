import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { followHistory } from "../state/history.ts";
import { App } from "./shell/App.tsx";
import "./shell/shell.css";
import "./controls/controls.css";
import "./plots/plots.css";

followHistory();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
