/** What every kernel module exports. */
export interface KernelModule {
  memory: WebAssembly.Memory;
  /** The first byte that the caller may use. */
  freeMemory(): number;
}

const PAGE_BYTES = 65536;

/** A module's exports, or null where SIMD is missing or a security policy forbids compiling it. */
export function instantiate<Exports>(hex: string, imports?: WebAssembly.Imports): Exports | null {
  try {
    const bytes = new Uint8Array(hex.length / 2);
    for (let at = 0; at < bytes.length; at++) bytes[at] = Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16);
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as unknown as Exports;
  } catch {
    return null;
  }
}

/** Gives a view of a module's memory that holds at least `length` numbers. Growing it empties the views before. */
export function growingHeap({ memory }: KernelModule): (length: number) => Float64Array {
  let heap = new Float64Array(memory.buffer);
  return (length) => {
    if (length > heap.length) {
      memory.grow(Math.ceil((8 * (length - heap.length)) / PAGE_BYTES));
      heap = new Float64Array(memory.buffer);
    }
    return heap;
  };
}
