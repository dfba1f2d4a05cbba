import { scaleByRatio } from '../../lib/blas/auxiliary.js';
import { banded, full } from '../../lib/blas/layout.js';
import { family } from '../call/family.js';

/**
 * Multiplies a matrix by the ratio cto/cfrom, with no overflow or underflow unless the result has it. A NaN in the
 * matrix stays there.
 *
 * @param type - `'G'` for a full matrix; `'L'` or `'U'` for a lower or upper trapezoid; `'H'` for an upper Hessenberg
 *   matrix; `'B'` or `'Q'` for the lower or upper half of a symmetric band matrix; `'Z'` for a band matrix as `dgbtrf`
 *   takes it.
 * @param kl - Diagonals below the main one, for the band types: from 0 to max(0, m − 1).
 * @param ku - Diagonals above it: from 0 to max(0, n − 1), and equal to kl with `'B'` or `'Q'`.
 * @param cfrom - The divisor: not zero, and not NaN.
 * @param cto - The multiplier: not NaN.
 * @param m - Rows of A.
 * @param n - Columns of A, equal to m with `'B'` or `'Q'`.
 * @param a - A. Gets the product.
 * @param lda - At least max(1, m); with `'B'` or `'Q'`, kl + 1; with `'Z'`, 2·kl + ku + 1.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [slascl, dlascl, clascl, zlascl] = family(
  'slascl dlascl clascl zlascl',
  'type:GLUHBQZ kl ku cfrom:r cto:r m n a:x[] lda info',
  (call) => {
    const { kl, ku, m, n, lda } = call.args;
    const type = call.option('type', 'GLUHBQZ');
    const [from, to] = [call.number('cfrom'), call.number('cto')];
    const isHalf = type === 'B' || type === 'Q';
    const isBand = isHalf || type === 'Z';
    call.require('cfrom', from !== 0 && from === from, 'a number other than 0');
    call.require('cto', to === to, 'a number');
    call.sizes('m', 'n');
    call.endLapackChecks();
    if (isHalf) call.require('n', n === m, `equal to m = ${m}`);
    if (isBand) {
      call.between('kl', 0, Math.max(0, m - 1), 'max(0, m − 1)');
      call.between('ku', 0, Math.max(0, n - 1), 'max(0, n − 1)');
      if (isHalf) call.require('ku', ku === kl, `equal to kl = ${kl}`);
    }
    const [height, formula] = isHalf ? [kl + 1, 'kl + 1'] : isBand ? [2 * kl + ku + 1, '2·kl + ku + 1'] : [m, 'm'];
    call.leading('lda', height, formula);
    const a = call.floats('a', m > 0 && n > 0 ? call.width * (lda * (n - 1) + height) : 0);
    call.integers('info', 1);
    const below = type === 'U' || type === 'Q' ? 0 : type === 'H' ? 1 : isBand ? kl : m;
    const above = type === 'L' || type === 'B' ? 0 : isBand ? ku : n;
    const part = isBand
      ? banded(a, m, n, below, above, lda, height - 1 - below)
      : full(a, m, n, lda).within(below, above);
    scaleByRatio({ width: call.width, single: call.precision.single }, from, to, part);
  },
);
