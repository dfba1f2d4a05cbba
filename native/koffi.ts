// The part of koffi that is used. It is optional, so its own types may be absent.
export type Foreign = (...args: unknown[]) => number;

export interface SharedLibrary {
  func(name: string, result: string, parameters: string[]): Foreign;
  symbol(name: string, type: string): unknown;
}

export interface Koffi {
  load(path: string, options?: { global: boolean }): SharedLibrary;
  address(array: ArrayBufferView): bigint;
}

export function loadKoffi(): Koffi {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- It may be missing, and its callers are synchronous.
  return require('koffi') as Koffi;
}

export const firstLine = (error: unknown): string => String((error as Error).message).split('\n')[0];
