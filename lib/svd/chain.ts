// A bidiagonal matrix as the chain d₀, e₀, d₁, e₁, …, in which entries that share a row or a column are neighbours.
// Read backwards, a chain is the transpose with its rows and columns reversed, and has the same singular values.
import type { Workspace } from '../core/workspace.js';

/** The diagonal and the off-diagonal of a real bidiagonal matrix, which is upper unless `lower` says otherwise. */
export interface Bidiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly lower?: boolean;
}

export function largestEntry({ d, e }: Bidiagonal): number {
  let largest = 0;
  for (let i = 0; i < d.length; i++) largest = Math.max(largest, Math.abs(d[i]));
  for (let i = 0; i < e.length; i++) largest = Math.max(largest, Math.abs(e[i]));
  return largest;
}

/** The chain of factor·b, in scratch memory. */
export function toChain(ws: Workspace, { d, e }: Bidiagonal, factor: number): Float64Array {
  const chain = ws.reals(d.length + e.length);
  for (let p = 0; p < chain.length; p++) chain[p] = factor * (p & 1 ? e : d)[p >> 1];
  return chain;
}

/** Undoes `toChain`. */
export function fromChain(chain: Float64Array, { d, e }: Bidiagonal, factor: number): void {
  for (let p = 0; p < chain.length; p++) (p & 1 ? e : d)[p >> 1] = chain[p] / factor;
}
