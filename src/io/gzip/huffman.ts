import { type Bits, Damaged, Truncated } from "./bits.ts";

/** Indexed by the next bits of input; an entry is symbol·16 + length of its code, or 0 where no code matches. */
export type CodeTable = Uint16Array;

export interface BlockCodes {
  literals: CodeTable;
  distances: CodeTable;
}

/** The canonical code with these lengths: RFC 1951, section 3.2.2. */
function codeTable(lengths: readonly number[]): CodeTable {
  const longest = Math.max(1, ...lengths);
  const table = new Uint16Array(1 << longest);
  let code = 0;
  for (let length = 1; length <= longest; length++, code <<= 1) {
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
      if (code >= 1 << length) throw new Damaged();
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed |= ((code >> bit) & 1) << (length - 1 - bit);
      for (let index = reversed; index < table.length; index += 1 << length) table[index] = symbol * 16 + length;
    }
  }
  return table;
}

function fixedLength(symbol: number): number {
  if (symbol < 144 || symbol >= 280) return 8;
  return symbol < 256 ? 9 : 7;
}

/** Section 3.2.6. */
export const FIXED_CODES: BlockCodes = {
  literals: codeTable(Array.from({ length: 288 }, (_, symbol) => fixedLength(symbol))),
  distances: codeTable(new Array(32).fill(5)),
};

const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** The codes that a block declares at its start: section 3.2.7. */
export function readCodes(bits: Bits): BlockCodes {
  const literalCount = bits.take(5) + 257;
  const total = literalCount + bits.take(5) + 1;
  const headerLengths = new Array<number>(LENGTH_ORDER.length).fill(0);
  for (const symbol of LENGTH_ORDER.slice(0, bits.take(4) + 4)) headerLengths[symbol] = bits.take(3);
  const header = codeTable(headerLengths);
  const lengths: number[] = [];
  while (lengths.length < total) {
    const entry =
      header[(bits.view.getUint32(bits.position >>> 3, true) >>> (bits.position & 7)) & (header.length - 1)];
    if (entry === 0) throw bits.available < 1 ? new Truncated() : new Damaged();
    bits.take(entry & 15);
    const symbol = entry >> 4;
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...new Array(3 + bits.take(2)).fill(lengths.at(-1) ?? 0));
    else lengths.push(...new Array(symbol === 17 ? 3 + bits.take(3) : 11 + bits.take(7)).fill(0));
  }
  if (lengths.length > total) throw new Damaged();
  return { literals: codeTable(lengths.slice(0, literalCount)), distances: codeTable(lengths.slice(literalCount)) };
}
