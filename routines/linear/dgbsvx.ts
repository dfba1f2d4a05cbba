import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { bandLuFactors, bandMatrix, checkBand, checkFactoredBand } from './kinds/band.js';
import { factorsRole, growthResult, matrixRole, solveExpertly } from './tasks/expert.js';
import { rowAndColumnScaling } from './tasks/scaling.js';

/**
 * Solves A·X = B for a band matrix A, by Gaussian elimination with partial pivoting, refines the solution, and reports
 * its error bounds and the condition of A. It can equilibrate A first.
 *
 * @param fact - `'N'` factors A, `'E'` first equilibrates it if it is badly scaled, and `'F'` takes the factors as
 *   given.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in row ku + 1 + i − j of column j, counted from 1. The unused corners are not read. With
 *   `fact` `'E'` it is scaled as `equed` tells; with `'F'` it must have been.
 * @param ldab - At least kl + ku + 1.
 * @param afb - With `fact` `'F'`, the factors from `dgbtrf`. Otherwise it gets them.
 * @param ldafb - At least 2·kl + ku + 1.
 * @param ipiv - Likewise the n row exchanges.
 * @param equed - Gets how A was scaled, or with `fact` `'F'` says so: `'N'` not at all, `'R'` to diag(r)·A, `'C'` to
 *   A·diag(c), `'B'` to diag(r)·A·diag(c).
 * @param r - The n positive factors of the rows. Written if `fact` is `'E'`; read if it is `'F'` and `equed` calls for
 *   them.
 * @param c - The same for the columns.
 * @param b - The n×nrhs matrix B. It is scaled as the equations are, if they are.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, the solution of the system before any scaling, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets an estimate of the reciprocal condition number of A, after any scaling.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones. In a real routine, the first gets the largest entry
 *   of A over that of U, in the columns up to any zero pivot. If that is far below 1, the factors, and all that follows
 *   from them, are in doubt.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries. The first gets that ratio.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if U(i, i) is exactly zero, so that there is no X and
 *   `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are computed, but A is singular
 *   to working precision.
 * @returns `info`.
 */
export const [sgbsvx, dgbsvx, cgbsvx, zgbsvx] = family(
  'sgbsvx dgbsvx cgbsvx zgbsvx',
  `fact:NEF trans:NTC n kl ku nrhs ab:x[] ldab afb:x[] ldafb ipiv:i[] equed:NRCB[1] r:r[] c:r[] b:x[]
   ldb x:x[] ldx rcond:r[1] ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NEF');
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'kl', 'ku', 'nrhs');
    checkBand(call, 'ldab');
    checkFactoredBand(call, 'ldafb');
    const scaling = rowAndColumnScaling(call, fact);
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = bandMatrix(call, 'ab', matrixRole(fact));
    const lu = bandLuFactors(call, 'afb', factorsRole(fact));
    return solveExpertly(call, a, lu, { fact, trans, scaling, growth: growthResult(call.args) });
  },
);
