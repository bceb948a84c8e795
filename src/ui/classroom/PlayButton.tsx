import { useEffect, useRef, useState } from "react";
import { currentValues, setDragging, setValues } from "../../state/store.ts";
import { sweptS } from "./sweep.ts";

/** Time in a hidden tab does not count [ms]. */
const LONGEST_FRAME = 250;

const OTHER_CONTROLS = ":is(input, select, button, a, [data-picks]):not(.play)";

/** Sweeps s to 1 as a single drag, until another control is used or something else sets s. Returns a way to stop. */
function sweep(onEnd: () => void): () => void {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  const listeners = new AbortController();
  const start = currentValues().s;
  let [s, elapsed, before] = [start, 0, performance.now()];
  let frame = requestAnimationFrame(advance);

  function stop(): void {
    if (listeners.signal.aborted) return;
    listeners.abort();
    cancelAnimationFrame(frame);
    setDragging(false);
    onEnd();
  }

  function advance(): void {
    const now = performance.now();
    elapsed += Math.min(LONGEST_FRAME, now - before);
    before = now;
    const isOverruled = currentValues().s !== s;
    s = sweptS(start, elapsed, reducedMotion.matches);
    if (!isOverruled && s !== currentValues().s) setValues({ s });
    if (isOverruled || s === 1) stop();
    else frame = requestAnimationFrame(advance);
  }

  function giveWay(event: Event): void {
    const isEscape = event instanceof KeyboardEvent && event.key === "Escape";
    if (isEscape || (event.target instanceof Element && event.target.closest(OTHER_CONTROLS))) stop();
  }

  // Before the control's own handler, which may begin a drag of its own.
  for (const name of ["pointerdown", "keydown"])
    addEventListener(name, giveWay, { capture: true, signal: listeners.signal });
  setDragging(true);
  return stop;
}

export function PlayButton() {
  const [isPlaying, setPlaying] = useState(false);
  const stop = useRef<() => void>(undefined);
  useEffect(() => () => stop.current?.(), []);

  function toggle(): void {
    setPlaying(!isPlaying);
    if (isPlaying) stop.current?.();
    else stop.current = sweep(() => setPlaying(false));
  }

  const label = isPlaying ? "Pause the sweep of s" : "Play a sweep of s";
  return (
    <button type="button" className="icon-button play" aria-label={label} title={label} onClick={toggle}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={isPlaying ? "M4.5 4h2.5v8H4.5zM9 4h2.5v8H9z" : "M5.5 3.5 12.5 8l-7 4.5z"} fill="currentColor" />
      </svg>
    </button>
  );
}
