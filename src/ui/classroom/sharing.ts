import { encode } from "uqr";

/** The blank modules that a scanner needs around the code. */
const QUIET_ZONE = 4;

/** A QR code as one SVG path on a square of `size` modules, or null if the text is too long for any. */
export function qrPath(text: string): { size: number; path: string } | null {
  try {
    const { size, data } = encode(text, { ecc: "L", border: QUIET_ZONE });
    const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : [])));
    return { size, path: squares.join("") };
  } catch {
    return null;
  }
}

/** HTML that shows a link's picture inside another page. */
export function embedCode(link: string): string {
  const source = `${link}&embed=1`.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const size = 'width="100%" height="680" style="border: 1px solid #ccc"';
  return `<iframe src="${source}" title="HBT explorer" ${size} loading="lazy" allow="clipboard-write"></iframe>`;
}

/** Whether a link leads to a file or a server that only this computer can reach. */
export function isLocal(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return protocol === "file:" || /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}
