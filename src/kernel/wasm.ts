/** What every kernel module exports. */
export interface KernelModule {
  memory: WebAssembly.Memory;
  /** The first byte that the caller may use. */
  freeMemory(): number;
}

const PAGE_BYTES = 65536;

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(hex.length / 8)));
  // Four bytes at a time, since this runs before V8 has warmed up.
  for (let at = 0; at < hex.length; at += 8)
    words.setUint32(at / 2, Number.parseInt(hex.slice(at, at + 8).padEnd(8, "0"), 16));
  return new Uint8Array(words.buffer, 0, hex.length / 2);
}

/** A module's exports, or null where SIMD is missing or a security policy forbids compiling it. */
export function instantiate<Exports>(hex: string, imports?: WebAssembly.Imports): Exports | null {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fromHex(hex)), imports);
    // The first growth of any memory makes V8 throw away all its optimised code for typed arrays. Now there is little.
    (exports.memory as WebAssembly.Memory).grow(0);
    return exports as unknown as Exports;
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
