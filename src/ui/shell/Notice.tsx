import { showNotice, useExplorer } from "../../state/store.ts";

export function Notice() {
  const notice = useExplorer((state) => state.notice);
  if (notice === null) return null;
  return (
    <div className="notice" role="alert">
      <p>{notice}</p>
      <button type="button" onClick={() => showNotice(null)}>
        Dismiss
      </button>
    </div>
  );
}
