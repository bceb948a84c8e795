import { formatCount } from "../base/format.ts";
import { WINDOW_BYTES } from "../kernel/textLayout.ts";
import { MAX_LINE_BYTES } from "./limits.ts";
import type { Line } from "./line.ts";

const [LF, CR] = [10, 13];
const USUAL_LINE_BYTES = 4096;

/** Cuts chunks into lines that end in LF, CRLF or CR, and shows each to `visit` through the one `line`. */
export class LineSplitter {
  private held = new Uint8Array(USUAL_LINE_BYTES);
  private heldLength = 0;
  private afterCR = false;

  constructor(
    private readonly line: Line,
    private readonly visit: () => void,
  ) {}

  push(chunk: Uint8Array): void {
    const window = this.line.scanner?.window;
    for (let at = 0; at < chunk.length; at += WINDOW_BYTES) {
      // A plain view, since Node's Buffer would make the parsers' loops polymorphic.
      const piece = new Uint8Array(chunk.buffer, chunk.byteOffset + at, Math.min(WINDOW_BYTES, chunk.length - at));
      window?.set(piece);
      this.cut(window ?? piece, piece.length);
    }
  }

  private cut(bytes: Uint8Array, length: number): void {
    const { scanner } = this.line;
    for (let start = 0; ; ) {
      const end = scanner ? scanner.lineEnd(start, length) : lineEnd(bytes, start);
      if (end >= length) return void this.hold(bytes.subarray(start, length));
      const atCR = bytes[end] === CR;
      const endsCRLF = this.afterCR && !atCR && end === start;
      if (this.heldLength > 0) {
        this.hold(bytes.subarray(start, end));
        this.showHeld();
      } else if (!endsCRLF) this.show(bytes, start, end);
      this.afterCR = atCR;
      start = end + 1;
    }
  }

  /** Shows a last line that has no line end. */
  end(): void {
    this.line.terminated = false;
    if (this.heldLength > 0) this.showHeld();
  }

  private hold(bytes: Uint8Array): void {
    this.limit(this.heldLength + bytes.length);
    if (this.heldLength + bytes.length > this.held.length) {
      const larger = new Uint8Array(MAX_LINE_BYTES);
      larger.set(this.held);
      this.held = larger;
    }
    this.held.set(bytes, this.heldLength);
    this.heldLength += bytes.length;
  }

  private showHeld(): void {
    const length = this.heldLength;
    this.heldLength = 0;
    this.show(this.held, 0, length);
  }

  private show(bytes: Uint8Array, start: number, end: number): void {
    const { line } = this;
    this.limit(end - start);
    // Files joined end to end have byte-order marks inside.
    const marked = bytes[start] === 0xef && end - start >= 3 && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf;
    line.bytes = bytes;
    line.start = marked ? start + 3 : start;
    line.end = end;
    line.number++;
    if (line.lead() !== 0) this.visit();
  }

  private limit(length: number): void {
    if (length <= MAX_LINE_BYTES) return;
    this.line.number++;
    this.line.fail(`the line is longer than ${formatCount(MAX_LINE_BYTES)} bytes, which is the limit.`);
  }
}

function lineEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && (bytes[at] > CR || (bytes[at] !== LF && bytes[at] !== CR))) at++;
  return at;
}
