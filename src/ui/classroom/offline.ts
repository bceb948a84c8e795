import { create } from "zustand";
import { currentValues } from "../../state/store.ts";
import { useBusyCount } from "../hooks.ts";
import { ONE_FILE_MODE } from "./oneFile.ts";

export type OfflineStatus = "saving" | "saved" | "failed" | "unsupported";

export const useOffline = create<OfflineStatus>(() => "saving");

/** Saving starts once the plots have been at rest for this long [ms]. */
const REST = 1500;
/** A long simulation does not put it off for ever [ms]. */
const LONGEST_WAIT = 20_000;

function whenIdle(): Promise<void> {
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
      resolve();
    }
  });
}

function report(): void {
  const { controller } = navigator.serviceWorker;
  // Another app's worker may control this page until ours is ready.
  if (controller?.scriptURL !== new URL("sw.js", location.href).href) {
    useOffline.setState("failed", true);
    return;
  }
  useOffline.setState("saved", true);
  controller.postMessage(document.querySelector<HTMLScriptElement>('script[type="module"][src*="assets/"]')?.src);
}

async function save(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    if (!registration.installing) await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && worker.state !== "activated" && worker.state !== "redundant")
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  } catch {
    // Without a network, what was saved before still serves.
  }
  report();
}

function canSave(): boolean {
  const isSite = import.meta.env.PROD && import.meta.env.MODE !== ONE_FILE_MODE;
  try {
    return isSite && !currentValues().embed && navigator.serviceWorker !== undefined;
  } catch {
    // A sandboxed frame throws at the mere mention.
    return false;
  }
}

/** Saves the whole site in the browser, behind the first screen. A new release never reloads the page. */
export async function keepOffline(): Promise<void> {
  if (!canSave()) return useOffline.setState("unsupported", true);
  await whenIdle();
  addEventListener("online", save);
  await save();
}

/** The error goes on to whoever asked for the part, who offers a reload. Reloading unasked would lose opened files. */
export function explainMissingParts(): void {
  addEventListener("vite:preloadError", ({ payload }) => {
    if (/import|preload/i.test(payload.message))
      payload.message = "the network is down, or a new release has replaced this one";
  });
}
