// A link's `focus` enlarges the one panel that it names, or shows several alone.

import { useEffect, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import { namesInFocus } from "../../parameters/plots.ts";
import { currentValues, setValues } from "../../state/store.ts";
import { useValue } from "../hooks.ts";

const useRoom = create<{ room: HTMLElement | null }>(() => ({ room: null }));

/** How many panels on the page the link's `focus` names. */
const useNamedCount = create(() => 0);

function keepRoom(room: HTMLElement | null): void {
  useRoom.setState({ room });
}

function showAll(): void {
  setValues({ focus: null });
}

/** Several chosen panels move here from wherever their view has put them, so one layout serves every view. */
export function ChosenPanels() {
  return <div className="chosen-panels" ref={keepRoom} />;
}

/** What a link may call a panel. */
export interface PanelNames {
  name: string;
  letter?: string;
}

/** Where among the names in `focus` a panel stands, or −1. */
function placeIn(focus: string | null, { name, letter }: PanelNames): number {
  return namesInFocus(focus).findIndex((named) => named === name || named === letter);
}

/** Whether other panels are shown alone, so that this one need not be computed. */
export function useIsLeftOut(panel: PanelNames): boolean {
  const isNamed = placeIn(useValue("focus"), panel) >= 0;
  return useNamedCount((count) => count > 0 && !isNamed);
}

/** Whether the link's `focus` names this panel. Escape ends that, and so does the panel's leaving the page. */
export function useFocus(panel: PanelNames) {
  const element = useRef<HTMLElement>(null);
  const focus = useValue("focus");
  const place = placeIn(focus, panel);
  const isNamed = place >= 0;
  const isEnlarged = isNamed && namesInFocus(focus).length === 1;
  const room = useRoom(({ room }) => (isNamed && !isEnlarged ? room : null));
  useLayoutEffect(() => {
    if (!isNamed) return;
    useNamedCount.setState((count) => count + 1, true);
    return () => useNamedCount.setState((count) => count - 1, true);
  }, [isNamed]);
  // The style sheet could ask with :has(), but would then ask again at each of Plotly's many changes.
  useLayoutEffect(() => {
    if (!isEnlarged) return;
    const holders = [...document.querySelectorAll(".figures:has(#enlarged), .figures :has(#enlarged)")];
    for (const holder of holders) holder.setAttribute("data-holds-enlarged", "");
    return () => {
      for (const holder of holders) holder.removeAttribute("data-holds-enlarged");
    };
  }, [isEnlarged]);
  useEffect(() => {
    if (!isNamed) return;
    function closeOnEscape(event: KeyboardEvent): void {
      const isForOther = (event.target as Element).closest("dialog, .box");
      if (event.key === "Escape" && !isForOther) showAll();
    }
    addEventListener("keydown", closeOnEscape);
    return () => {
      removeEventListener("keydown", closeOnEscape);
      if (!element.current && currentValues().focus === focus) showAll();
    };
  }, [isNamed, focus]);
  const enlarge = () => setValues({ focus: panel.letter ?? panel.name });
  return { element, isNamed, isEnlarged, room, place, enlarge, showAll };
}
