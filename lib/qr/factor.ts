// Householder QR, and LQ and RQ as the QR of a turned view. Each stores its factors as LAPACK does, and one that works
// on rows takes a copy of the matrix in scratch.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { conjugate, withDenseColumns } from '../primitives/dense/entries.js';
import { applyReflector, type Beta, makeReflector } from '../primitives/householder/reflector.js';
import { blockSizeFor, Reflectors } from '../primitives/householder/reflectors.js';

/** a = Q·R. Returns Q. */
export function factorQr(ws: Workspace, a: Matrix, tau: Matrix, diagonal: Beta = 'any'): Reflectors {
  const count = Math.min(a.rows, a.cols);
  withDenseColumns(ws, a, (a) => {
    for (let first = 0, end: number; first < count; first = end) {
      const size = blockSizeFor(a.block(first, first));
      end = size === 1 ? count : Math.min(count, first + size);
      const panel = size === 1 ? a : a.columns(0, end);
      for (let j = first; j < end; j++) {
        const column = a.col(j, j);
        tau.put(j, 0, makeReflector(column, diagonal));
        applyReflector(column, tau.at(j).conj, panel.block(j, j + 1));
      }
      const block = new Reflectors(a.block(first, first), tau.col(0, first, end - first));
      block.applyAdjoint(ws, a.block(first, panel.cols));
    }
  });
  return new Reflectors(a, tau);
}

/** The Z of a = L·Zᴴ, from what `factorLq` stored. LAPACK's Q is Zᴴ. */
export function rowReflectors(a: Operand, tau: Operand): Reflectors {
  return new Reflectors(a.h, tau);
}

/** a = L·Zᴴ. Returns Z. */
export function factorLq(ws: Workspace, a: Matrix, tau: Matrix, diagonal: Beta = 'any'): Reflectors {
  factorQr(ws, a.t, tau, diagonal);
  conjugate(tau);
  return rowReflectors(a, tau);
}

/** The Z of a = R·Zᴴ. */
export interface RqFactor {
  /** c ← c·Z. */
  applyRight(c: Matrix): void;
  /** c ← Z·c. */
  apply(c: Matrix): void;
}

/** a = R·Zᴴ, with R in the upper triangle that ends in the last entry. LAPACK's Q is Zᴴ. */
export function factorRq(ws: Workspace, a: Matrix, tau: Matrix): RqFactor {
  const flipped = factorLq(ws, a.flipRows.flipCols, tau.flipRows);
  return { applyRight: (c) => flipped.applyRight(ws, c.flipCols), apply: (c) => flipped.apply(ws, c.flipRows) };
}
