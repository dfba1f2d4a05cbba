import { copyPart, setIdentity } from '../../lib/primitives/dense/entries.js';
import { toStandardBand } from '../../lib/symmetric/band/definite-band.js';
import { solveSplit } from '../../lib/symmetric/band/split-cholesky.js';
import { bandScratch, WorkingBand } from '../../lib/symmetric/band/working-band.js';
import { family } from '../call/family.js';
import { lowerHalf, requirePivots, storedBelow } from '../call/triangles.js';
import { checkBandPair, hermitianBand } from './bands.js';
import { fixedWork } from './work-arrays.js';

/**
 * Reduces a banded symmetric or Hermitian-definite eigenproblem to a standard one, C·y = λ·y, by Crawford's method.
 * C = Xᴴ·A·X has the band of A, and Xᴴ·B·X = I.
 *
 * @param vect - `'V'` to form X, `'N'` for C alone.
 * @param uplo - `'U'` or `'L'`: the triangles that hold A and B's factor.
 * @param n - Order of A and B.
 * @param ka - Diagonals of A on each side of the main one.
 * @param kb - The same for B; at most ka.
 * @param ab - A's triangle in band storage. Gets that of C.
 * @param ldab - At least ka + 1.
 * @param bb - B's split Cholesky factor from `dpbstf`. Not changed. A zero on its diagonal is refused.
 * @param ldbb - At least kb + 1.
 * @param x - With `'V'`, gets the n×n X.
 * @param ldx - At least 1, and with `'V'` at least n.
 * @param work - Workspace of 2n entries; if complex, n.
 * @param rwork - Real workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssbgst, dsbgst, chbgst, zhbgst] = family(
  'ssbgst dsbgst chbgst zhbgst',
  'vect:NV uplo:UL n ka kb ab:x[] ldab bb:x[] ldbb x:x[] ldx work:x[] +rwork:r[] info',
  (call) => {
    const { n, ka, kb } = call.args;
    const wantsX = call.option('vect', 'NV') === 'V';
    const lower = checkBandPair(call);
    call.leadingIf(wantsX, 'ldx', n, 'n');
    fixedWork(call, 2 * n, n, n);
    const a = hermitianBand(call, 'ab', ka, lower, 'update');
    const s = hermitianBand(call, 'bb', kb, lower, 'read');
    const x = wantsX ? call.matrix('x', n, n, 'write') : undefined;
    requirePivots(call, 'bb', s);
    return call.run(2 * bandScratch(n, ka), (ws) => {
      const c = new WorkingBand(ws, lowerHalf(a, lower), ka);
      if (x) setIdentity(x.view);
      toStandardBand(ws, c, lowerHalf(s, lower), kb, x?.view);
      if (x) solveSplit(lowerHalf(s, lower), kb, x.view);
      copyPart(lower ? c.lower : c.lower.conj, storedBelow(a, lower), c.part);
    });
  },
);
