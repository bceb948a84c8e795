import { type ComponentType, useEffect, useState } from "react";
import { useBusy } from "../hooks.ts";

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` would leave the page idle until 300 ms
 * after the placeholder appeared.
 * @param placeholder what stands in for it meanwhile; null for nothing
 */
export function onDemand(load: () => Promise<ComponentType>, placeholder: string | null = "Loading…"): ComponentType {
  let known: ComponentType | undefined;
  // biome-ignore lint/correctness/noComponentHookFactories: like `lazy`, this is called at the top of a module.
  return function OnDemand() {
    const [Loaded, setLoaded] = useState(() => known);
    useBusy(!Loaded);
    useEffect(() => {
      load().then(
        (component) => {
          known = component;
          setLoaded(() => component);
        },
        // Thrown from a state update, a failure reaches the error boundary.
        (error: unknown) =>
          setLoaded(() => {
            throw error;
          }),
      );
    }, []);
    if (Loaded) return <Loaded />;
    return placeholder && <p className="placeholder">{placeholder}</p>;
  };
}
