import { type ReactNode, useEffect, useId, useRef } from "react";
import { createPortal } from "react-dom";
import { RichText } from "../RichText.tsx";
import "./dialog.css";

interface Props {
  title: string;
  className?: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog, open while it is mounted. The browser keeps focus inside it, and gives it back on closing. */
export function Dialog({ title, className = "", onClose, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (!ref.current?.open) ref.current?.showModal();
  }, []);
  return createPortal(
    <dialog ref={ref} className={`dialog ${className}`} aria-labelledby={titleId} closedby="any" onClose={onClose}>
      <form method="dialog" className="dialog-head">
        <h2 id={titleId}>
          <RichText>{title}</RichText>
        </h2>
        <button type="submit">Close</button>
      </form>
      <div className="dialog-body">{children}</div>
    </dialog>,
    document.body,
  );
}
