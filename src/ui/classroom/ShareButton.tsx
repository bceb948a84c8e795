import { setValues } from "../../state/store.ts";
import { useValue } from "../hooks.ts";
import { useDialog } from "./useDialog.ts";

/** The header's one entry for the classroom, and during a presentation the way out of it. */
export function ShareButton() {
  const isPresenting = useValue("present");
  const { Opened, open, close } = useDialog(() => import("./ShareDialog.tsx"));
  return (
    <>
      {isPresenting && (
        <button
          type="button"
          className="end-presentation"
          aria-label="End presentation"
          onClick={() => setValues({ present: false })}
        >
          End<span> presentation</span>
        </button>
      )}
      <button type="button" aria-haspopup="dialog" title="QR code, presentation mode, embedding" onClick={open}>
        Share
      </button>
      {Opened && <Opened onClose={close} />}
    </>
  );
}
