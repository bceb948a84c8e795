import { setDragging } from "../../state/store.ts";

const RELEASES = ["pointerup", "pointercancel", "keyup", "blur"];

function release(): void {
  for (const name of RELEASES) removeEventListener(name, release);
  setDragging(false);
}

/** Counts as a drag until the pointer or key is let go, wherever that happens. */
export function holdUntilRelease(): void {
  for (const name of RELEASES) addEventListener(name, release);
  setDragging(true);
}
