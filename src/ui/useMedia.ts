import { useCallback, useMemo, useSyncExternalStore } from "react";

/** Where the style sheets put the controls beneath the figures. */
export const PHONE = "(width < 40rem)";
/** A phone, also on its side, or a laptop at twice the size. */
export const SMALL_WINDOW = `${PHONE}, (height < 30rem)`;

/** Whether a CSS media query holds now. */
export function useMedia(query: string): boolean {
  const media = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      media.addEventListener("change", onChange);
      return () => media.removeEventListener("change", onChange);
    },
    [media],
  );
  return useSyncExternalStore(subscribe, () => media.matches);
}
