import { allConditions, conditionScratch } from '../../lib/nonsymmetric/condition.js';
import { eigenScratch, generalizedEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { family } from '../call/family.js';
import { balancingOutputs, permutes, scales } from './balancing.js';
import { checkEigenproblem } from './drivers.js';
import { eigenvalueOutputs, squareOutputs } from './outputs.js';

/**
 * Computes the eigenvalues α/β and eigenvectors of a pair of square matrices as `dggev` does, with a choice of
 * balancing, and if asked the reciprocal condition numbers that `dtgsna` gives for the balanced pair.
 *
 * With s = ε·√(abnrm² + bbnrm²), the chordal error of eigenvalue j is about s/rconde(j), and the error of its vector an
 * angle of about s/rcondv(j).
 *
 * @param balanc - `'P'` permutes, `'S'` scales, `'B'` does both, and `'N'` neither.
 * @param jobvl - `'V'` computes the left eigenvectors, `'N'` does not.
 * @param jobvr - The same for the right eigenvectors.
 * @param sense - `'E'` computes `rconde`, `'V'` `rcondv`, `'B'` both, and `'N'` neither.
 * @param n - The order of A and B.
 * @param a - A. With `b`, gets the generalized Schur form of the balanced pair if vectors or condition numbers are
 *   wanted, and is overwritten in any case.
 * @param lda - At least max(1, n).
 * @param b - B. See `a`.
 * @param ldb - At least max(1, n).
 * @param alphar - Gets the real parts of the n numerators α.
 * @param alphai - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are nonnegative.
 * @param vl - Gets the left eigenvectors in its columns, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right eigenvectors likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param ilo - With `ihi`, `lscale` and `rscale`, gets the balancing, as from `dggbal`.
 * @param ihi - See `ilo`.
 * @param lscale - Gets n numbers: see `ilo`.
 * @param rscale - Gets n numbers: see `ilo`.
 * @param abnrm - Gets the 1-norm of the balanced A.
 * @param bbnrm - Gets that of the balanced B.
 * @param rconde - Gets those of the n eigenvalues, if they are wanted.
 * @param rcondv - Gets those of the n eigenvectors, if they are wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 2n), 6n with scaling or vectors, 10n with `rconde`, and 2n·(n + 4) + 16 with `rcondv`;
 *   in a complex routine max(1, 2n), 4n with `rconde` alone, and 2n·(n + 1) with `rcondv`. −1 asks for the best size.
 * @param rwork - Real workspace of 2n entries, or 6n with scaling.
 * @param iwork - Workspace of n + 6 integers, or in a complex routine n + 2, if `rcondv` is wanted.
 * @param bwork - Workspace of n logicals, unless `sense` is `'N'`.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QZ iteration gave up. Then the eigenvalues after
 *   the i-th are right, and nothing else is.
 * @returns `info`.
 */
export const [sggevx, dggevx, cggevx, zggevx] = family(
  'sggevx dggevx cggevx zggevx',
  `balanc:NPSB jobvl:NV jobvr:NV sense:NEVB n a:x[] lda b:x[] ldb -alphar:r[] -alphai:r[] +alpha:x[] beta:x[] vl:x[]
   ldvl vr:x[] ldvr ilo:i[1] ihi:i[1] lscale:r[] rscale:r[] abnrm:r[1] bbnrm:r[1] rconde:r[] rcondv:r[] work:x[] lwork
   +rwork:r[] iwork:i[] bwork:b[] info`,
  (call) => {
    const { n } = call.args;
    const job = call.option('balanc', 'NPSB');
    const left = call.option('jobvl', 'NV') === 'V';
    const right = call.option('jobvr', 'NV') === 'V';
    const sense = call.option('sense', 'NEVB');
    checkEigenproblem(call, left, right);
    const [ofValues, ofVectors] = ['EB'.includes(sense), 'VB'.includes(sense)];
    const real = ofVectors ? 2 * n * (n + 4) + 16 : n * (ofValues ? 10 : scales(job) || left || right ? 6 : 2);
    const complex = 2 * n * (ofVectors ? n + 1 : ofValues ? 2 : 1);
    call.workspace('lwork', n === 0 ? 1 : call.width === 2 ? complex : real);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update');
    const b = call.matrix('b', n, n, 'update');
    const write = eigenvalueOutputs(call, 'alpha');
    const withVectors = squareOutputs(call, left && 'vl', right && 'vr');
    const onBalanced = balancingOutputs(call, ['lscale', 'rscale'], ['abnrm', 'bbnrm']);
    const rconde = ofValues ? call.reals('rconde', n, 'write') : undefined;
    const rcondv = ofVectors ? call.reals('rcondv', n, 'write') : undefined;
    if (call.width === 2) call.fixedWork('rwork', (scales(job) ? 6 : 2) * n);
    if (ofVectors) call.integers('iwork', n + (call.width === 2 ? 2 : 6));
    if (sense !== 'N') call.integers('bwork', n);
    const scale = scales(job) && 'entries';
    const options = { permute: permutes(job), scale, form: sense !== 'N', onBalanced } as const;
    const scratch = eigenScratch(n, Number(left) + Number(right), scales(job));
    return call.run(Math.max(scratch, sense === 'N' ? 0 : conditionScratch(n, 2)), (ws) => {
      const info = write(
        withVectors(ws, (left, right) => generalizedEigenproblem(ws, a.view, b.view, { left, right }, options)),
      );
      if (info === 0) allConditions(ws, [a.view, b.view], rconde, rcondv);
      return info;
    });
  },
);
