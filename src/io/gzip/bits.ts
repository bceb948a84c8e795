/** Zero bytes after the input, so that reading past its end is harmless and can be noticed afterwards. */
const PADDING = 1024;

/** The input ends too early. */
export class Truncated extends Error {}
/** The input breaks the rules of the format. */
export class Damaged extends Error {}

/** A window on a stream of bytes, read bit by bit with the least significant first. */
export class Bits {
  bytes = new Uint8Array(PADDING);
  view = new DataView(this.bytes.buffer);
  /** [bits] */
  position = 0;
  /** [bits] */
  end = 0;
  exhausted = false;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  /** [bytes] */
  get available(): number {
    return (this.end - this.position) >> 3;
  }

  /** Makes `count` bytes available, or as many as the stream still has. */
  async fill(count: number): Promise<void> {
    while (this.available < count && !this.exhausted) {
      const next = await this.chunks.next();
      if (next.done) this.exhausted = true;
      else this.append(next.value);
    }
  }

  /** The next `count` bits, at most 25. */
  take(count: number): number {
    const value = (this.view.getUint32(this.position >>> 3, true) >>> (this.position & 7)) & ((1 << count) - 1);
    this.position += count;
    if (this.position > this.end) throw new Truncated();
    return value;
  }

  alignToByte(): void {
    this.position = (this.position + 7) & ~7;
  }

  private append(chunk: Uint8Array): void {
    const [from, to] = [this.position >>> 3, this.end >>> 3];
    const length = to - from + chunk.length;
    if (length + PADDING > this.bytes.length) {
      const larger = new Uint8Array(length + 2 * PADDING);
      larger.set(this.bytes.subarray(from, to));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    } else this.bytes.copyWithin(0, from, to);
    this.bytes.set(chunk, to - from);
    this.bytes.fill(0, length, length + PADDING);
    this.position &= 7;
    this.end = length * 8;
  }
}
