// Wilkinson's growth factor, by which the backward error of Gaussian elimination can exceed that of rounding the matrix.
import { type Band, band, endRow, firstRow, type Operand } from '../core/matrix.js';

function largestModulus(a: Operand, part: Band): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    for (let i = firstRow(part, j), end = endRow(part, j, a.rows); i < end; i++) {
      const size = a.abs(i, j);
      if (!(size <= largest)) largest = size < Infinity ? size : Infinity;
    }
  }
  return largest;
}

/** The largest entry in `part` of A, over the largest of its factor U; 1 if U is zero. */
export function reciprocalGrowth(a: Operand, part: Band, lu: Operand): number {
  const grown = largestModulus(lu, band(0, Math.min(lu.cols, part.highest - part.lowest)));
  return grown === 0 ? 1 : largestModulus(a, part) / grown;
}
