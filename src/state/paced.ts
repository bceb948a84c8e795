/** Returns a function that says whether a redraw is due: at once the first time, and then after each interval [ms]. */
export function paced(interval = 200): () => boolean {
  let last = -Infinity;
  return () => {
    if (performance.now() - last < interval) return false;
    last = performance.now();
    return true;
  };
}
