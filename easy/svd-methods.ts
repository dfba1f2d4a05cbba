import type { Operand } from '../lib/core/matrix.js';
import type { Matrix } from './matrix.js';
import { byDivideAndConquer, byQrIteration } from './svd-drivers.js';
import { byBlockJacobi, byBlockKogbetliantz, byJacobi, byKogbetliantz, byTwoSidedBlockJacobi } from './svd-jacobi.js';

/**
 * A way to the thin SVD of an m×n matrix with m ≥ n ≥ 1. It gives its `info`, the n
 * values, falling, and if asked views of the factors. It may leave out the last vectors, where their values are zero.
 */
export type SvdMethod = (a: Matrix, vectors: boolean) => { info: number; s: Float64Array; u: Operand; vt: Operand };

interface Entry {
  readonly run: SvdMethod;
  readonly realOnly?: true;
}

export const SVD_METHODS = {
  qr: { run: byQrIteration },
  'divide-and-conquer': { run: byDivideAndConquer },
  jacobi: { run: byJacobi },
  'block-jacobi': { run: byBlockJacobi },
  kogbetliantz: { run: byKogbetliantz },
  'block-kogbetliantz': { run: byBlockKogbetliantz, realOnly: true },
  'two-sided-block-jacobi': { run: byTwoSidedBlockJacobi, realOnly: true },
} satisfies Record<string, Entry>;

export type SvdMethodName = keyof typeof SVD_METHODS;
