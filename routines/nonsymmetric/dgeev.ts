import { eigenScratch, standardEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { family } from '../call/family.js';
import { checkEigenproblem } from './drivers.js';
import { eigenvalueOutputs, squareOutputs } from './outputs.js';

/**
 * Computes the eigenvalues λ of a square matrix, and if asked its right eigenvectors, A·x = λ·x, and its left
 * ones, yᴴ·A = λ·yᴴ. It balances A, reduces it to Hessenberg form, and runs the QR iteration.
 *
 * Each vector has a 2-norm of 1, and its largest entry is real. For a conjugate pair at j and j + 1, those two columns
 * hold the real and the imaginary part of the first one's vector; the second one's is its conjugate.
 *
 * @param jobvl - `'V'` computes the left eigenvectors, `'N'` does not.
 * @param jobvr - The same for the right eigenvectors.
 * @param n - The order of A.
 * @param a - A. Is overwritten.
 * @param lda - At least max(1, n).
 * @param wr - Gets the real parts of the n eigenvalues.
 * @param wi - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param w - Gets the n eigenvalues.
 * @param vl - Gets the left eigenvectors in its columns, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right eigenvectors likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n), and 4n if vectors are wanted, or −1 to ask for the best size.
 *   Complex: At least max(1, 2n), or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QR iteration gave up. Then the eigenvalues after
 *   the i-th are right, and there are no vectors.
 * @returns `info`.
 */
export const [sgeev, dgeev, cgeev, zgeev] = family(
  'sgeev dgeev cgeev zgeev',
  'jobvl:NV jobvr:NV n a:x[] lda -wr:r[] -wi:r[] +w:x[] vl:x[] ldvl vr:x[] ldvr work:x[] lwork +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const left = call.option('jobvl', 'NV') === 'V';
    const right = call.option('jobvr', 'NV') === 'V';
    checkEigenproblem(call, left, right);
    const multiple = call.width === 2 ? 2 : left || right ? 4 : 3;
    call.workspace('lwork', Math.max(1, multiple * n), `max(1, ${multiple}n)`);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update');
    const write = eigenvalueOutputs(call, 'w');
    const withVectors = squareOutputs(call, left && 'vl', right && 'vr');
    if (call.width === 2) call.fixedWork('rwork', 2 * n);
    return call.run(eigenScratch(n, Number(left) + Number(right)), (ws) =>
      write(withVectors(ws, (left, right) => standardEigenproblem(ws, a.view, { left, right }))),
    );
  },
);
