import { linkTo } from "../../state/link.ts";
import { useExplorer } from "../../state/store.ts";

/** All that is left of the page's frame inside another page. */
export function EmbedBar() {
  const link = useExplorer((state) => linkTo(state.values));
  return (
    <footer className="embed-bar">
      <h1 className="visually-hidden">HBT explorer</h1>
      <a href={link} target="_blank" rel="noopener">
        Open in the HBT explorer
        <span className="visually-hidden"> (new tab)</span>
      </a>
    </footer>
  );
}
