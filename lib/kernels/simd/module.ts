/** A WebAssembly module as the build embeds it. */
export interface Binary {
  /** Gzip makes this a quarter smaller than base 64, in which repeated bytes seldom repeat as text. */
  readonly hex: string;
  /** The byte that says whether the imported memory is shared. */
  readonly sharedFlagAt: number;
}

export type Exports = Record<string, (...args: number[]) => number>;

const SHARED_FLAG = 2;
const compiled = [new WeakMap<Binary, WebAssembly.Module>(), new WeakMap<Binary, WebAssembly.Module>()];

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    const high = hex.charCodeAt(2 * at);
    const low = hex.charCodeAt(2 * at + 1);
    bytes[at] = 16 * (high - (high < 97 ? 48 : 87)) + low - (low < 97 ? 48 : 87);
  }
  return bytes;
}

export function decode(binary: Binary, shared: boolean): Uint8Array<ArrayBuffer> {
  // Node's decoder spares the first call a loop that is not yet compiled.
  const bytes = globalThis.Buffer?.from(binary.hex, 'hex') ?? fromHex(binary.hex);
  if (shared) bytes[binary.sharedFlagAt] |= SHARED_FLAG;
  return bytes;
}

/** Compiles `binary` for shared or for private memory, once. Throws where WebAssembly is missing or forbidden. */
export function compile(binary: Binary, shared: boolean): WebAssembly.Module {
  const cache = compiled[Number(shared)];
  let module = cache.get(binary);
  if (!module) cache.set(binary, (module = new WebAssembly.Module(decode(binary, shared))));
  return module;
}
