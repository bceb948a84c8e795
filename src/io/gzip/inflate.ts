import { type Bits, Damaged, Truncated } from "./bits.ts";
import { type BlockCodes, FIXED_CODES, readCodes } from "./huffman.ts";

/** [bytes] How far back a match may reach. */
const HISTORY = 1 << 15;
const CAPACITY = HISTORY + (1 << 17);
const LONGEST_MATCH = 258;
/** [bytes] More than the header of a block, or one symbol, can take. */
const [HEADER_BYTES, SYMBOL_BYTES] = [600, 8];
const END_OF_BLOCK = 256;

/** RFC 1951, section 3.2.5: each symbol covers as many values as its extra bits can count. */
const LENGTH_BITS = Int32Array.from({ length: 29 }, (_, n) => (n < 4 || n === 28 ? 0 : (n >> 2) - 1));
const DISTANCE_BITS = Int32Array.from({ length: 30 }, (_, n) => (n < 2 ? 0 : (n >> 1) - 1));
const LENGTH_BASE = bases(3, LENGTH_BITS).fill(LONGEST_MATCH, 28);
const DISTANCE_BASE = bases(1, DISTANCE_BITS);

function bases(first: number, extraBits: Int32Array): Int32Array {
  return extraBits.map((_, n) => extraBits.subarray(0, n).reduce((base, bits) => base + (1 << bits), first));
}

/** Decodes DEFLATE streams. Each chunk it yields is overwritten by the next. */
export class Inflater {
  private readonly output = new Uint8Array(CAPACITY + LONGEST_MATCH);
  private written = 0;
  private given = 0;

  constructor(private readonly bits: Bits) {}

  /** One stream. If it is truncated, all that could be decoded is yielded before the error. */
  async *stream(): AsyncGenerator<Uint8Array> {
    const { bits } = this;
    this.written = this.given = 0;
    try {
      for (let last = false; !last; ) {
        await bits.fill(HEADER_BYTES);
        last = bits.take(1) === 1;
        const type = bits.take(2);
        if (type === 3) throw new Damaged();
        yield* type === 0 ? this.storedBlock() : this.codedBlock(type === 1 ? FIXED_CODES : readCodes(bits));
      }
    } catch (error) {
      if (error instanceof Truncated) yield* this.flush();
      throw error;
    }
    yield* this.flush();
  }

  private async *storedBlock(): AsyncGenerator<Uint8Array> {
    const { bits } = this;
    bits.alignToByte();
    let remaining = bits.take(16);
    if (bits.take(16) !== (remaining ^ 0xffff)) throw new Damaged();
    while (remaining > 0) {
      if (this.written >= CAPACITY) yield* this.flush();
      await bits.fill(1);
      const count = Math.min(remaining, bits.available, CAPACITY - this.written);
      if (count === 0) throw new Truncated();
      this.output.set(bits.bytes.subarray(bits.position >>> 3, (bits.position >>> 3) + count), this.written);
      bits.position += count * 8;
      this.written += count;
      remaining -= count;
    }
  }

  private async *codedBlock(codes: BlockCodes): AsyncGenerator<Uint8Array> {
    do {
      if (this.written >= CAPACITY) yield* this.flush();
      await this.bits.fill(SYMBOL_BYTES + 1);
    } while (!this.decodeSymbols(codes));
  }

  /** Goes on until the input runs low or the output is full, or returns true at the end of the block. */
  private decodeSymbols({ literals, distances }: BlockCodes): boolean {
    const { bits, output } = this;
    const { view, end } = bits;
    const safeEnd = bits.exhausted ? end : end - SYMBOL_BYTES * 8;
    const [literalMask, distanceMask] = [literals.length - 1, distances.length - 1];
    let { position } = bits;
    let { written } = this;
    let ended = false;
    let invalid = false;
    while (position <= safeEnd && written < CAPACITY) {
      let ahead = view.getInt32(position >>> 3, true) >> (position & 7);
      const literal = literals[ahead & literalMask];
      const symbol = literal >> 4;
      position += literal & 15;
      if (position > end) break;
      invalid = literal === 0 || symbol > END_OF_BLOCK + LENGTH_BASE.length;
      ended = symbol === END_OF_BLOCK;
      if (invalid || ended) break;
      if (symbol < END_OF_BLOCK) {
        output[written++] = symbol;
        continue;
      }
      const lengthBits = LENGTH_BITS[symbol - 257];
      const length = LENGTH_BASE[symbol - 257] + ((ahead >> (literal & 15)) & ((1 << lengthBits) - 1));
      position += lengthBits;
      const far = distances[(view.getInt32(position >>> 3, true) >> (position & 7)) & distanceMask];
      invalid = far === 0 || far >> 4 >= DISTANCE_BASE.length;
      if (invalid) break;
      position += far & 15;
      ahead = view.getInt32(position >>> 3, true) >> (position & 7);
      let from = written - DISTANCE_BASE[far >> 4] - (ahead & ((1 << DISTANCE_BITS[far >> 4]) - 1));
      position += DISTANCE_BITS[far >> 4];
      invalid = from < 0;
      if (invalid || position > end) break;
      for (const stop = written + length; written < stop; ) output[written++] = output[from++];
    }
    bits.position = position;
    this.written = written;
    if (position > end || (invalid && bits.exhausted && bits.available < 2)) throw new Truncated();
    if (invalid) throw new Damaged();
    return ended;
  }

  private *flush(): Generator<Uint8Array> {
    yield this.output.subarray(this.given, this.written);
    const kept = Math.min(this.written, HISTORY);
    this.output.copyWithin(0, this.written - kept, this.written);
    this.written = this.given = kept;
  }
}
