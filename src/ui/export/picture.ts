import { splitSubscripts } from "../RichText.tsx";
import type { Theme } from "../shell/theme.ts";

const SVG = "http://www.w3.org/2000/svg";

/** At a theme scale of 1 [px]. */
const PADDING = 10;
const TITLE = { size: 16, weight: 700 };
const LEGEND = { size: 14, weight: 400 };
const SWATCH = { width: 22, height: 12, gap: 5 };
const ENTRY_GAP = 13;
const LINE_SPACING = 1.35;

/** Enough for a slide or a printed page [px]. */
const PNG_WIDTH = 2000;

export interface Caption {
  title: string;
  color: string;
  /** The text of each entry of the legend, in its order. */
  legend: string[];
  /** Stands under the plot. */
  message?: string | null;
  /** Kept in the file without being drawn. */
  description: string;
}

function withAttributes<Target extends Element>(target: Target, attributes: Record<string, string | number>): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}

function create(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = withAttributes(document.createElementNS(SVG, name), attributes);
  element.append(...children);
  return element;
}

function copyOf(element: Element): Element {
  return element.cloneNode(true) as Element;
}

/** Sets text from the top down, within a width. */
function typesetter(width: number, theme: Theme) {
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  const elements: Element[] = [];
  const at = { x: 0, y: 0 };

  function measure(text: string, { size, weight }: typeof TITLE): number {
    ruler.font = `${weight} ${size * theme.scale}px ${theme.font}`;
    return ruler.measureText(splitSubscripts(text).join("")).width;
  }

  /** Leaves the place at the end of the last line. */
  function write(text: string, font: typeof TITLE, fill: string): void {
    const lines = text.split(" ").reduce<string[]>((done, word) => {
      const longer = `${done.at(-1)} ${word}`;
      return done.length > 0 && at.x + measure(longer, font) <= width ? done.with(-1, longer) : done.concat(word);
    }, []);
    const size = font.size * theme.scale;
    lines.forEach((line, index) => {
      if (index > 0) at.y += LINE_SPACING * size;
      const parts = splitSubscripts(line).map((part, place) =>
        create("tspan", place % 2 ? { dy: 3, "font-size": 0.75 * size } : { dy: place > 0 ? -3 : 0 }, part),
      );
      const style = { "font-size": size, "font-weight": font.weight, fill };
      elements.push(create("text", { x: at.x, y: at.y + size, ...style }, ...parts));
    });
    at.x += measure(lines[lines.length - 1], font);
  }

  function endLine({ size }: typeof TITLE): void {
    if (at.x > 0) Object.assign(at, { x: 0, y: at.y + LINE_SPACING * size * theme.scale });
  }

  function writeEntry(swatch: Element, text: string): void {
    const [wide, high, gap] = [SWATCH.width, SWATCH.height, SWATCH.gap].map((length) => length * theme.scale);
    if (at.x + wide + gap + measure(text, LEGEND) > width) endLine(LEGEND);
    elements.push(withAttributes(copyOf(swatch), { x: at.x, y: at.y + high / 3, width: wide, height: high }));
    at.x += wide + gap;
    write(text, LEGEND, theme.ink);
    at.x += ENTRY_GAP * theme.scale;
  }

  return { elements, at, write, endLine, writeEntry };
}

/** A panel as it stands on the page, as a vector drawing that needs no style sheet: title, legend, axes and marks. */
export function drawingOf(panel: Element | null | undefined, caption: Caption, theme: Theme): SVGElement {
  const axes = [...(panel?.querySelectorAll(".plot-axes svg.main-svg") ?? [])];
  const marks = panel?.querySelector(".plot-marks");
  if (!panel || axes.length === 0 || !marks) throw new Error("the plot is not drawn yet");
  const [frame, area] = [axes[0].getBoundingClientRect(), marks.getBoundingClientRect()];

  const { elements, at, write, endLine, writeEntry } = typesetter(frame.width, theme);
  write(caption.title, TITLE, caption.color);
  endLine(TITLE);
  for (const [index, swatch] of [...panel.querySelectorAll(".legend .swatch")].entries())
    writeEntry(swatch, caption.legend[index]);
  endLine(LEGEND);

  const layers = axes.flatMap((layer) => [...layer.children].map(copyOf));
  layers.push(withAttributes(copyOf(marks), { x: area.left - frame.left, y: area.top - frame.top }));
  elements.push(create("g", { transform: `translate(0 ${at.y})` }, ...layers));
  at.y += frame.height;
  if (caption.message) write(caption.message, LEGEND, theme.muted);
  endLine(LEGEND);

  const [width, height] = [frame.width, at.y].map((length) => Math.ceil(length + 2 * PADDING));
  return create(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": theme.font },
    create("title", {}, caption.title),
    create("desc", {}, caption.description),
    create("rect", { width, height, fill: theme.isDark ? theme.paper : "#fff" }),
    create("g", { transform: `translate(${PADDING} ${PADDING})` }, ...elements),
  );
}

export function svgOf(drawing: SVGElement): Blob {
  // XML has no way to write a control character, which a file's name may hold.
  const text = new XMLSerializer().serializeToString(drawing).replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', text, "\n"], { type: "image/svg+xml" });
}

export async function pngOf(drawing: SVGElement): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await svgOf(drawing).text())}`;
  await image.decode();
  const zoom = Math.max(2, Math.ceil(PNG_WIDTH / image.width));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: zoom * image.width,
    height: zoom * image.height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw new Error("the browser could not make a PNG");
  return png;
}
