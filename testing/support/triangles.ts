// Inputs for the routines that read one triangle of a Hermitian matrix.
import fc from 'fast-check';
import { addInner } from '../matgen/blas.js';
import { fromEntries, get, identity, parts, type Dense, type Width } from '../matgen/dense.js';
import { gaussian } from './matrices.js';

export const size = fc.integer({ min: 0, max: 13 });
export const magnitude = fc.constantFrom(1, 1e300, 1e-300);
export const uplo = fc.constantFrom('U', 'L');

/** A well-conditioned Hermitian positive definite matrix. */
export function definite(n: number, width: Width, seed: number = 3): Dense {
  const g = gaussian(n, n, width, seed);
  return addInner(identity(n, width), 1 / n, g, g);
}

/** A Hermitian matrix with NaN wherever it must not be read: the other triangle, and the diagonal's imaginary parts. */
export function inTriangle(uplo: string, a: Dense): Dense {
  return fromEntries(a.rows, a.cols, a.width, (i, j) => {
    if (i === j) return [parts(get(a, i, i))[0], NaN];
    return i < j === (uplo === 'U') ? get(a, i, j) : [NaN, NaN];
  });
}
