import { useBusy } from "../hooks.ts";

/** Stands in for a part of the page that is being fetched. */
export function Loading() {
  useBusy(true);
  return <p className="placeholder">Loading…</p>;
}
