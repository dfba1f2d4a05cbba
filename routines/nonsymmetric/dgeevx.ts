import { allConditions, conditionScratch } from '../../lib/nonsymmetric/condition.js';
import { eigenScratch, standardEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { family } from '../call/family.js';
import { balancingOutputs, permutes, scales } from './balancing.js';
import { checkEigenproblem } from './drivers.js';
import { eigenvalueOutputs, squareOutputs } from './outputs.js';

/**
 * Computes the eigenvalues and eigenvectors of a square matrix as `dgeev` does, with a choice of balancing, and if
 * asked the reciprocal condition numbers that `dtrsna` gives for the balanced matrix.
 *
 * The error of eigenvalue j is about ε·abnrm/rconde(j), and that of its vector an angle of about ε·abnrm/rcondv(j).
 *
 * @param balanc - `'P'` permutes, `'S'` scales, `'B'` does both, and `'N'` neither.
 * @param jobvl - `'V'` computes the left eigenvectors, `'N'` does not.
 * @param jobvr - The same for the right eigenvectors.
 * @param sense - `'E'` computes `rconde`, `'V'` `rcondv`, `'B'` both, and `'N'` neither. `'E'` and `'B'` need both
 *   kinds of vectors.
 * @param n - The order of A.
 * @param a - A. Gets the Schur form of the balanced matrix if vectors or condition numbers are wanted, and is
 *   overwritten in any case.
 * @param lda - At least max(1, n).
 * @param wr - Gets the real parts of the n eigenvalues, in the order of the diagonal.
 * @param wi - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param w - Gets the n eigenvalues, in the order of the diagonal.
 * @param vl - Gets the left eigenvectors in its columns, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right eigenvectors likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param ilo - With `ihi` and `scale`, gets the balancing, as from `dgebal`.
 * @param ihi - See `ilo`.
 * @param scale - Gets n numbers: see `ilo`.
 * @param abnrm - Gets the 1-norm of the balanced matrix.
 * @param rconde - Gets those of the n eigenvalues, if they are wanted.
 * @param rcondv - Gets those of the n right eigenvectors, if they are wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 2n), 3n with vectors, and n·(n + 6) with `rcondv`; in a complex routine max(1, 2n),
 *   and n·(n + 2) with `rcondv`. −1 asks for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param iwork - Workspace of 2n − 2 integers, if `rcondv` is wanted.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QR iteration gave up. Then the eigenvalues after
 *   the i-th are right, and nothing else is.
 * @returns `info`.
 */
export const [sgeevx, dgeevx, cgeevx, zgeevx] = family(
  'sgeevx dgeevx cgeevx zgeevx',
  `balanc:NPSB jobvl:NV jobvr:NV sense:NEVB n a:x[] lda -wr:r[] -wi:r[] +w:x[] vl:x[] ldvl vr:x[] ldvr ilo:i[1] ihi:i[1]
   scale:r[] abnrm:r[1] rconde:r[] rcondv:r[] work:x[] lwork +rwork:r[] -iwork:i[] info`,
  (call) => {
    const { n } = call.args;
    const job = call.option('balanc', 'NPSB');
    const left = call.option('jobvl', 'NV') === 'V';
    const right = call.option('jobvr', 'NV') === 'V';
    const sense = call.option('sense', left && right ? 'NEVB' : 'NV');
    checkEigenproblem(call, left, right);
    const [ofValues, ofVectors] = ['EB'.includes(sense), 'VB'.includes(sense)];
    const multiple = call.width === 2 ? (ofVectors ? n + 2 : 2) : ofVectors ? n + 6 : left || right ? 3 : 2;
    call.workspace('lwork', Math.max(1, multiple * n));
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update');
    const write = eigenvalueOutputs(call, 'w');
    const withVectors = squareOutputs(call, left && 'vl', right && 'vr');
    const onBalanced = balancingOutputs(call, ['scale'], ['abnrm']);
    const rconde = ofValues ? call.reals('rconde', n, 'write') : undefined;
    const rcondv = ofVectors ? call.reals('rcondv', n, 'write') : undefined;
    if (call.width === 2) call.fixedWork('rwork', 2 * n);
    else if (ofVectors) call.integers('iwork', 2 * n - 2);
    const options = { permute: permutes(job), scale: scales(job), form: sense !== 'N', onBalanced };
    const scratch = Math.max(eigenScratch(n, Number(left) + Number(right)), sense === 'N' ? 0 : conditionScratch(n, 1));
    return call.run(scratch, (ws) => {
      const info = write(withVectors(ws, (left, right) => standardEigenproblem(ws, a.view, { left, right }, options)));
      if (info === 0) allConditions(ws, [a.view], rconde, rcondv);
      return info;
    });
  },
);
