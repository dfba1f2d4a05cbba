// Whole steps with Householder reflectors in one call, where the calls of their parts would cost as much as the work.
// Each does nothing, and says so, where SIMD cannot run it.
import type { Matrix, Operand } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import { Complex } from '../core/scalars.js';
import { across, at, columnBytes, down } from './simd/addresses.js';
import { inHeap, scratchAddress } from './simd/heap.js';
import { immediate } from './simd/sharing.js';

/** Entries up to which neither threads nor a native BLAS would gain. The scratch area holds a vector of as many. */
const SMALL = 20_000;

/** As `makeReflector`, but for its rare cases. */
export function reflectorOnSimd(x: Matrix, nonnegative: boolean): Complex | undefined {
  if (!inHeap(x) || !x.hasDenseColumns) return undefined;
  if (!immediate(x.width).makeReflector(columnBytes(x), at(x), nonnegative ? 1 : 0)) return undefined;
  const tau = scratchAddress(0) / 8;
  return new Complex(x.data[tau], x.data[tau + 1]);
}

/** c ← Q·c or Qᴴ·c for a small c with dense columns, where Q is a product of stored reflectors. */
export function reflectInTurn(vectors: Operand, tau: Operand, adjoint: boolean, c: Matrix): boolean {
  if (c.rows * c.cols > SMALL || !inHeap(c) || !inHeap(vectors) || !inHeap(tau)) return false;
  tally(4 * c.rows * c.cols * tau.rows);
  // prettier-ignore
  immediate(c.width).reflectInTurn(
    tau.rows, adjoint ? 1 : 0, at(vectors), down(vectors), across(vectors), vectors.imagSign,
    at(tau), down(tau), tau.imagSign, c.rows, c.cols, at(c), across(c),
  );
  return true;
}
