import { untilReleased } from "../state/store.ts";
import { useBusyCount } from "./hooks.ts";

/** How long the plots must have been at rest [ms]. */
const REST = 1500;
/** A long simulation does not put the wait off for ever [ms]. */
const LONGEST_WAIT = 20_000;

/** For downloads that the first screen does not need. They never start during a drag. */
export function whenIdle(): Promise<void> {
  return new Promise((resolve) => {
    let timer = setTimeout(finish, REST);
    const limit = setTimeout(finish, LONGEST_WAIT);
    const unsubscribe = useBusyCount.subscribe((count) => {
      clearTimeout(timer);
      if (count === 0) timer = setTimeout(finish, REST);
    });
    function finish(): void {
      unsubscribe();
      clearTimeout(limit);
      resolve(untilBrowserIdle().then(() => untilReleased()));
    }
  });
}

/** Safari cannot tell. */
function untilBrowserIdle(): Promise<unknown> {
  if (!("requestIdleCallback" in window)) return Promise.resolve();
  return new Promise((resolve) => requestIdleCallback(resolve, { timeout: REST }));
}
