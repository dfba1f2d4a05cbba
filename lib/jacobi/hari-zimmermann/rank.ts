import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { clone } from '../../primitives/dense/entries.js';
import { equilibrateColumns } from '../../primitives/dense/exponents.js';
import { range } from '../../primitives/dense/permutations.js';
import { factorPivotedQr } from '../../qr/pivoted.js';

/**
 * An estimate of 1/κ for a matrix, not wide, after its columns are scaled to one size, and on request its rows before
 * that: the spread of the diagonal in a pivoted QR factorization. It takes a's size in scratch.
 */
export function scaledReciprocalCondition(ws: Workspace, a: Matrix, rowsToo: boolean = false): number {
  const n = a.cols;
  if (n === 0) return 1;
  return ws.frame(() => {
    const scaled = clone(ws, a);
    if (rowsToo) equilibrateColumns(scaled.t);
    equilibrateColumns(scaled);
    factorPivotedQr(ws, scaled, ws.vector(n), range(n));
    return scaled.abs(n - 1, n - 1) / (scaled.abs(0, 0) || 1);
  });
}
