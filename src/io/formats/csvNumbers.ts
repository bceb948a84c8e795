import { parseDecimal } from "../decimal.ts";
import { type Line, quoted } from "../line.ts";

const [COMMA, POINT] = [44, 46];
const encoder = new TextEncoder();
const GROUPED = { ".": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ",": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const MAX_DRESSED_LENGTH = 200;
type Mark = keyof typeof GROUPED;

/** Reads numbers as spreadsheets write them, and holds a file to one decimal mark, so that 1,234 is never a guess. */
export class CsvNumbers {
  private mark: Mark | null = null;
  private markLine = 0;
  /** Whether some number could only have been written with this mark. */
  private certain = false;
  private readonly scratch = new Uint8Array(64);

  /** The field as a number, or NaN. */
  read(line: Line, index: number): number {
    if (this.certain || !hasMark(line, index)) {
      const value = this.mark === "," ? this.withComma(line, index) : line.value(index);
      if (!Number.isNaN(value)) return value;
    }
    return this.fromText(line, line.field(index));
  }

  /** Lets the reals of a row settle the mark before any of its fields is read. */
  survey(line: Line, indices: number[]): void {
    for (const index of indices) {
      if (this.certain) return;
      if (!hasMark(line, index)) continue;
      const text = clean(line.field(index));
      if (!isAmbiguous(text)) this.fromText(line, text);
    }
  }

  private withComma(line: Line, index: number): number {
    const start = line.starts[index];
    const length = line.ends[index] - start;
    if (index >= line.count || length > this.scratch.length) return Number.NaN;
    for (let at = 0; at < length; at++) {
      const byte = line.bytes[start + at];
      if (byte === POINT) return Number.NaN;
      this.scratch[at] = byte === COMMA ? POINT : byte;
    }
    return parseDecimal(this.scratch, 0, length);
  }

  private fromText(line: Line, field: string): number {
    const text = clean(field);
    if (!/[.,]/.test(text)) return parse(text);
    if (this.certain && this.mark && GROUPED[this.mark].test(text)) return parseWith(text, this.mark);
    const grouped = (Object.keys(GROUPED) as Mark[]).find((mark) => GROUPED[mark].test(text) && !isAmbiguous(text));
    const mark = grouped ?? (text.includes(",") ? "," : ".");
    const value = grouped ? parseWith(text, grouped) : parse(text.replace(",", "."));
    if (Number.isNaN(value)) return value;
    if (this.mark && this.mark !== mark) {
      line.fail(
        `${quoted(field)} has the decimal mark "${mark}", but line ${this.markLine} has "${this.mark}". ` +
          "Save the file with one decimal mark and no thousands separators.",
      );
    }
    this.mark = mark;
    this.markLine ||= line.number;
    this.certain ||= !isAmbiguous(text);
    return value;
  }
}

function hasMark({ bytes, starts, ends }: Line, index: number): boolean {
  for (let at = starts[index]; at < ends[index]; at++) if (bytes[at] === POINT || bytes[at] === COMMA) return true;
  return false;
}

/** Takes off what only dresses a number: blanks, Swiss apostrophes, a spreadsheet's ="…", a typographic minus. */
function clean(field: string): string {
  if (field.length > MAX_DRESSED_LENGTH) return field;
  return field
    .replace(/[\u2212\u2013]/g, "-")
    .replace(/(?<=\d)[\s'’\ufffd](?=\d{3}(?!\d))/g, "")
    .replace(/^[\s\u200b\ufffd"'=]+|(?<![\s\u200b\ufffd"'])[\s\u200b\ufffd"']+$/g, "");
}

function isAmbiguous(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

function parseWith(text: string, mark: Mark): number {
  return parse(text.replaceAll(mark === "." ? "," : ".", "").replace(",", "."));
}

function parse(text: string): number {
  const bytes = encoder.encode(text);
  return parseDecimal(bytes, 0, bytes.length);
}
