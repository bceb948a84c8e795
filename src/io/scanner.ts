import { KERNEL_HEX } from "../kernel/generated/text.ts";
import { LARGEST_POWER, MOST_FIELDS, WINDOW_BYTES } from "../kernel/textLayout.ts";
import { instantiate } from "../kernel/wasm.ts";

/**
 * The quick way through lines of plain numbers, in WebAssembly. What it declines, `Line` and `parseDecimal` read as they
 * do without it. A thread has one, so what it holds lasts only until the reading pauses.
 */
export interface Scanner {
  /** The text. */
  window: Uint8Array;
  /** The first LF or CR from `start` on. If there is none, `end` or a little more. */
  lineEnd(start: number, end: number): number;
  /** Fills the three lists and returns the number of fields, or DECLINED for a line with quotes or very many. */
  split(start: number, length: number, separator: number, limit: number): number;
  starts: Int32Array;
  ends: Int32Array;
  /** NaN where it has read no number. */
  values: Float64Array;
}

type Addresses = Record<"WINDOW" | "STARTS" | "ENDS" | "VALUES" | "POWERS", WebAssembly.Global>;
type ScannerExports = Addresses & Pick<Scanner, "lineEnd" | "split"> & { memory: WebAssembly.Memory };

let shared: Scanner | null | undefined;

/** Null where WebAssembly cannot run, or should not. */
export function defaultScanner(): Scanner | null {
  if (shared === undefined) shared = hasCapOnAddresses() ? null : createScanner();
  return shared;
}

/** Each module reserves 10 GB of addresses. Under `ulimit -v` they are left to the kernels, which gain far more. */
function hasCapOnAddresses(): boolean {
  try {
    return /^Max address space +\d/m.test(
      process.getBuiltinModule("node:fs").readFileSync("/proc/self/limits", "utf8"),
    );
  } catch {
    // Only Node on Linux has the file.
    return false;
  }
}

function createScanner(): Scanner | null {
  const wasm = instantiate<ScannerExports>(KERNEL_HEX);
  if (!wasm) return null;
  const { buffer } = wasm.memory;
  const powers = new BigUint64Array(buffer, wasm.POWERS.value, 2 * LARGEST_POWER + 1);
  for (let at = 0; at < powers.length; at++) powers[at] = leadingBitsOfPower(at - LARGEST_POWER);
  return {
    window: new Uint8Array(buffer, wasm.WINDOW.value, WINDOW_BYTES),
    lineEnd: wasm.lineEnd,
    split: wasm.split,
    starts: new Int32Array(buffer, wasm.STARTS.value, MOST_FIELDS),
    ends: new Int32Array(buffer, wasm.ENDS.value, MOST_FIELDS),
    values: new Float64Array(buffer, wasm.VALUES.value, MOST_FIELDS),
  };
}

/** The first 64 bits of 10^power, rounded down. */
function leadingBitsOfPower(power: number): bigint {
  const shift = BigInt(63 - Math.floor(power * Math.log2(10)));
  const magnitude = 10n ** BigInt(Math.abs(power));
  return power < 0 ? (1n << shift) / magnitude : magnitude << shift;
}
