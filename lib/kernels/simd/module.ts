/** A WebAssembly module as the build embeds it. */
export interface Binary {
  readonly base64: string;
  /** The byte that says whether the imported memory is shared. */
  readonly sharedFlagAt: number;
}

export type Exports = Record<string, (...args: number[]) => number>;

const SHARED_FLAG = 2;
const compiled = [new WeakMap<Binary, WebAssembly.Module>(), new WeakMap<Binary, WebAssembly.Module>()];

export function decode(binary: Binary, shared: boolean): Uint8Array<ArrayBuffer> {
  const text = atob(binary.base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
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
