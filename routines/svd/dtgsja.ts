import { band } from '../../lib/core/matrix.js';
import { kogbetliantz } from '../../lib/gsvd/kogbetliantz.js';
import { decomposeTriangularPair } from '../../lib/gsvd/triangular.js';
import type { Shape, TriangularMethod } from '../../lib/gsvd/types.js';
import { setIdentity } from '../../lib/primitives/dense/entries.js';
import type { Arguments } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import { family } from '../call/family.js';
import { checkJobs, checkLeading, declareFactors, type PairArgs, shapeOf } from './pair.js';

type TriangularArgs = PairArgs & Arguments<'k l tola:r tolb:r alpha:r[] beta:r[] ncycle:i[1]'>;

/** Also serves `dtgcsd`. `scratch` is the method's, where the triangle of A has so many `rows`. */
export function finishPair<Args extends TriangularArgs>(
  call: Call<Args>,
  method: TriangularMethod,
  scratch: (shape: Shape, rows: number) => number,
): number {
  const { m, n, p, k, l, tola, tolb } = call.args;
  const jobs = checkJobs(call, true);
  call.sizes('m', 'p', 'n');
  checkLeading(call, jobs);
  call.between('k', 0, Math.min(m, n), 'min(m, n)');
  call.between('l', 0, Math.min(p, n - k), 'min(p, n − k)');
  call.real('tola');
  call.real('tolb');
  const [a, b] = [call.matrix('a', m, n, 'update', null), call.matrix('b', p, n, 'update', null)];
  call.finite('a', a.view.block(0, 0, Math.min(m, k + l)), band(n - k - l));
  call.finite('b', b.view.block(0, 0, l), band(n - l));
  const [alpha, beta] = [call.reals('alpha', n, 'write'), call.reals('beta', n, 'write')];
  const views = declareFactors(call, jobs, a, b);
  call.fixedWork('work', call.width * 2 * n);
  const ncycle = call.integers('ncycle', 1);
  return call.run((m < k + l ? l * l : 0) + scratch(shapeOf(call, jobs), Math.min(l, m - k)), (ws) => {
    const pair = views();
    for (const name of ['u', 'v', 'q'] as const) if (pair[name] && jobs[name] === 'write') setIdentity(pair[name]);
    const { info, cycles } = decomposeTriangularPair(ws, method, pair, { k, l }, { a: tola, b: tolb }, alpha, beta);
    ncycle[0] = cycles;
    return info;
  });
}

/**
 * Computes the generalized SVD of the triangular pair that `dggsvp3` leaves, by Bai and Demmel's Kogbetliantz
 * iteration. The results are laid out as in `dggsvd3`, and are not sorted.
 *
 * @param jobu - `'U'` multiplies the given matrix by U; `'I'` computes U itself; `'N'` does neither.
 * @param jobv - `'V'` multiplies the given matrix by V; `'I'` computes V itself; `'N'` does neither.
 * @param jobq - `'Q'` multiplies the given matrix by Q; `'I'` computes Q itself; `'N'` does neither.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param k - As `dggsvp3` found it.
 * @param l - As `dggsvp3` found it.
 * @param a - A, as `dggsvp3` left it. Gets [0 R] in its first min(m, k + l) rows.
 * @param lda - At least max(1, m).
 * @param b - B, as `dggsvp3` left it. Overwritten. If m < k + l, its rows m − k + 1 to l get the rest of [0 R].
 * @param ldb - At least max(1, p).
 * @param tola - How far a row of A may be from parallel to B's at the end. Usually max(m, n)·‖A‖·ε.
 * @param tolb - The same for a row of B. Usually max(p, n)·‖B‖·ε.
 * @param alpha - Gets n values: k ones, the diagonal of C, then zeros.
 * @param beta - Gets n values: k zeros, the diagonal of S, ones up to entry k + l, then zeros.
 * @param u - Of order m. Gets U, or is multiplied by it, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Of order p. Gets V, or is multiplied by it, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Of order n. Gets Q, or is multiplied by it, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param work - Workspace of 2n entries.
 * @param ncycle - Gets the number of sweeps.
 * @param info - Gets 0; −i if argument i was refused; or 1 if 40 sweeps were not enough. `dtgcsd` can go
 *   on from what is then left.
 * @returns `info`.
 */
export const [stgsja, dtgsja, ctgsja, ztgsja] = family(
  'stgsja dtgsja ctgsja ztgsja',
  `jobu:UIN jobv:VIN jobq:QIN m p n k l a:x[] lda b:x[] ldb tola:r tolb:r alpha:r[] beta:r[] u:x[] ldu v:x[] ldv
   q:x[] ldq work:x[] ncycle:i[1] info`,
  (call) => finishPair(call, kogbetliantz, () => 0),
);
