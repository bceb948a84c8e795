import { type ReactNode, useEffect, useState } from "react";
import { showNotice } from "../../state/store.ts";

const CONFIRM_MS = 1600;

interface Props {
  text(): string;
  /** In place of the notice, which a dialog would hide. */
  onRefused?(): void;
  children: ReactNode;
}

/** Copies text, or shows it where the browser withholds the clipboard, as it does on plain http. */
export function CopyButton({ text, onRefused, children }: Props) {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    const content = text();
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
    } catch {
      if (onRefused) onRefused();
      else showNotice(`The browser did not allow copying. Select and copy this: ${content}`);
    }
  }

  return (
    <button type="button" className="copy-button" data-copied={isCopied} onClick={copy}>
      <span>{children}</span>
      <span aria-live="polite">{isCopied ? "Copied" : ""}</span>
    </button>
  );
}
