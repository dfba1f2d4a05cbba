// An unreduced block of a symmetric tridiagonal matrix, and Givens's counts of its eigenvalues.
import { Matrix } from '../../core/matrix.js';
import { scaleToUnit } from '../../core/scalars.js';
import { maxAbs } from '../../primitives/dense/entries.js';
import { isNegligible } from '../tridiagonal.js';
import { Brackets, type Counter, PROBES } from './brackets.js';

/** No eigenvalue of a block is as large as this. */
export const BOUND = 16;

/** Some rows of a tridiagonal matrix from row `start` on, times the power of two that brings their entries near 1. */
export interface Block {
  readonly start: number;
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly factor: number;
}

/** The rows from `start` up to `end`, copied. */
export function blockOf(d: Float64Array, e: Float64Array, start: number, end: number): Block {
  const [diagonal, beside] = [d.slice(start, end), e.slice(start, end - 1)];
  const largest = (x: Float64Array) => maxAbs(Matrix.of(x, x.length));
  const factor = scaleToUnit(Math.max(largest(diagonal), largest(beside)));
  for (let i = 0; i < diagonal.length; i++) diagonal[i] *= factor;
  // An entry that underflowed would make 0/0 of a count.
  for (let i = 0; i < beside.length; i++) beside[i] = beside[i] * factor || Number.MIN_VALUE;
  return { start, d: diagonal, e: beside, factor };
}

/** Cuts the matrix wherever that changes no value by more than a rounding error of the diagonal would. */
export function splitIntoBlocks(d: Float64Array, e: Float64Array): Block[] {
  const blocks: Block[] = [];
  for (let start = 0, end = 1; end <= d.length; end++) {
    if (end < d.length && !isNegligible(d, e, end - 1)) continue;
    blocks.push(blockOf(d, e, start, end));
    start = end;
  }
  return blocks;
}

/**
 * Counts the pivots of x·I − T that are not negative. A zero pivot makes the next one −∞, which does no harm, as Kahan
 * showed. No entry is squared, so values down to the underflow threshold are told apart.
 */
export function sturmCounter({ d, e }: Block): Counter {
  return (points) => {
    // Adding zero turns −0 into +0.
    const [x0, x1, x2, x3] = [points[0] + 0, points[1] + 0, points[2] + 0, points[3] + 0];
    let [p0, p1, p2, p3] = [x0 - d[0], x1 - d[0], x2 - d[0], x3 - d[0]];
    let [n0, n1, n2, n3] = [+(p0 >= 0), +(p1 >= 0), +(p2 >= 0), +(p3 >= 0)];
    for (let i = 0; i < e.length; i++) {
      const diagonal = d[i + 1];
      const beside = e[i];
      n0 += +((p0 = x0 - diagonal - beside * (beside / p0)) >= 0);
      n1 += +((p1 = x1 - diagonal - beside * (beside / p1)) >= 0);
      n2 += +((p2 = x2 - diagonal - beside * (beside / p2)) >= 0);
      n3 += +((p3 = x3 - diagonal - beside * (beside / p3)) >= 0);
    }
    points[0] = n0;
    points[1] = n1;
    points[2] = n2;
    points[3] = n3;
  };
}

/** For each block, how many of its values are at most x, in the scale of the whole matrix. */
export function countsUpTo(blocks: readonly Block[], x: number): number[] {
  const points = new Float64Array(PROBES);
  return blocks.map((block) => {
    // A negative x must not underflow to zero.
    sturmCounter(block)(points.fill(x * block.factor || Math.sign(x) * Number.MIN_VALUE));
    return points[0];
  });
}

/** Brackets of a block's values, in its own scale, that are yet to be narrowed. */
export const bracketsOf = (block: Block, rank: number, count: number): Brackets =>
  new Brackets(sturmCounter(block), rank, count, -BOUND, BOUND);

/** A bound on the 2-norm of a block. */
export function normOf({ d, e }: Block): number {
  let norm = 0;
  for (let i = 0; i < d.length; i++) {
    norm = Math.max(norm, Math.abs(d[i]) + (i > 0 ? Math.abs(e[i - 1]) : 0) + (i < e.length ? Math.abs(e[i]) : 0));
  }
  return norm;
}
