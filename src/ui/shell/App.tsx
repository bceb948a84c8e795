import { type ReactNode, useEffect, useState } from "react";
import { useExplorer } from "../../state/store.ts";
import { VIEWS } from "../../state/views.ts";
import { EmbedBar } from "../classroom/EmbedBar.tsx";
import { useBusyCount, useValues } from "../hooks.ts";
import { LessonListOnDemand, LessonsOnDemand } from "../lessons/entry.tsx";
import { ErrorBoundary } from "./ErrorBoundary.tsx";
import { Header } from "./Header.tsx";
import { Notice } from "./Notice.tsx";
import { VIEW_COMPONENTS } from "./views.ts";

/** A component of its own, so that turning busy does not render the whole view again. */
function Main({ children }: { children: ReactNode }) {
  const isBusy = useBusyCount((count) => count > 0);
  return <main aria-busy={isBusy}>{children}</main>;
}

/** True while the page was opened at a lesson that has yet to say which view it takes place in. */
function useAwaitsLesson(): boolean {
  const isOpening = useExplorer((state) => state.lessonLink !== null);
  const [isFirst, setFirst] = useState(true);
  if (isFirst && !isOpening) setFirst(false);
  return isFirst && isOpening;
}

export function App() {
  const { view, embed: isEmbedded, lesson, homework } = useValues(["view", "embed", "lesson", "homework"]);
  const isList = lesson === "list" && homework === null;
  const awaitsLesson = useAwaitsLesson();
  const Current = isList ? LessonListOnDemand : VIEW_COMPONENTS[view];
  const title = lesson === null ? view !== "zajc" && VIEWS[view].title : "Lessons";
  useEffect(() => {
    document.title = title ? `${title} · HBT explorer` : "HBT explorer";
  }, [title]);
  return (
    <div className="app">
      {!isEmbedded && <Header />}
      <div className="stage">
        <LessonsOnDemand />
        <Main>
          <Notice />
          <ErrorBoundary key={isList ? "list" : view}>
            {awaitsLesson ? <p className="placeholder">Loading…</p> : <Current />}
          </ErrorBoundary>
        </Main>
      </div>
      {isEmbedded && <EmbedBar />}
    </div>
  );
}
