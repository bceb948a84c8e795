import { type ReactNode, useId, useRef, useState } from "react";
import { CopyButton } from "../controls/CopyButton.tsx";

/** Text to copy, shown in full, so that it can be copied by hand where the browser withholds the clipboard. */
export function CopyField({ label, text, children }: { label: string; text: string; children: ReactNode }) {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [isRefused, setRefused] = useState(false);

  function select(): void {
    setRefused(true);
    box.current?.focus();
    box.current?.select();
  }

  return (
    <div className="copy-field">
      <label htmlFor={id}>{label}</label>
      <CopyButton text={() => text} onRefused={select}>
        {children}
      </CopyButton>
      <textarea id={id} ref={box} value={text} rows={3} readOnly spellCheck={false} />
      {isRefused && (
        <p className="dialog-warning" role="alert">
          The browser did not allow copying. The text is selected: copy it from here.
        </p>
      )}
    </div>
  );
}
