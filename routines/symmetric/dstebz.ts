import { bisect, sharesOf } from '../../lib/symmetric/subsets/bisection.js';
import { splitIntoBlocks } from '../../lib/symmetric/subsets/sturm.js';
import { family } from '../call/family.js';
import { checkSubset } from './chosen-values.js';
import { diagonals } from './problems.js';

/**
 * Computes chosen eigenvalues of a real symmetric tridiagonal matrix T by bisection, and tells to which of T's unreduced
 * blocks each belongs. `dstein` finds their vectors.
 *
 * @param range - `'A'` for all eigenvalues, `'V'` for those in (vl, vu], `'I'` for those numbered il to iu.
 * @param order - `'E'` sorts all the eigenvalues; `'B'` groups them by block, as `dstein` needs, and sorts each group.
 * @param n - Order of T.
 * @param vl - With `'V'`, the bound below the eigenvalues; it may be −Infinity.
 * @param vu - With `'V'`, the bound above, which is included; greater than vl.
 * @param il - With `'I'`, the number of the first eigenvalue, counted from 1 in ascending order.
 * @param iu - With `'I'`, that of the last: from il to n, or 0 if n is 0.
 * @param abstol - The absolute error that will do. If it is not positive, the eigenvalues are found to full accuracy.
 * @param d - The n diagonal entries. Not changed.
 * @param e - The n − 1 entries beside the diagonal. Not changed.
 * @param m - Gets the number of eigenvalues found.
 * @param nsplit - Gets the number of blocks.
 * @param w - Has n entries, and gets the m eigenvalues, ascending in the way that `order` says.
 * @param iblock - Has n entries, and gets the block of each eigenvalue, counted from 1.
 * @param isplit - Has n entries, and gets the last row of each block, counted from 1.
 * @param work - Workspace of 4n entries.
 * @param iwork - Workspace of 3n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sstebz, dstebz] = family(
  'sstebz dstebz',
  `range:AVI order:BE n vl:r vu:r il iu abstol:r d:r[] e:r[] m:i[1] nsplit:i[1] w:r[] iblock:i[] isplit:i[]
   work:r[] iwork:i[] info`,
  (call) => {
    const { n, abstol } = call.args;
    const range = call.option('range', 'AVI');
    const byBlock = call.option('order', 'BE') === 'B';
    call.sizes('n');
    const subset = checkSubset(call, range);
    // Unlike the drivers, it refuses an empty interval at n = 0 too.
    if ('above' in subset) call.require('vu', subset.upTo > subset.above, `above vl = ${subset.above}`);
    call.real('abstol');
    const { d, e } = diagonals(call, 'read');
    const [m, nsplit, w] = [call.integers('m', 1), call.integers('nsplit', 1), call.reals('w', n, 'write')];
    const [iblock, isplit] = [call.integers('iblock', n), call.integers('isplit', n)];
    call.fixedWork('work', 4 * n);
    call.integers('iwork', 3 * n);
    return call.runInPlace(0, () => {
      const blocks = splitIntoBlocks(d, e);
      const numbers = new Map(blocks.map((block, b) => [block, b + 1]));
      const found = sharesOf(blocks, subset).flatMap((share) =>
        Array.from(bisect(share, abstol), (value) => ({ value: value / share.block.factor, block: share.block })),
      );
      if (!byBlock) found.sort((x, y) => x.value - y.value);
      [m[0], nsplit[0]] = [found.length, blocks.length];
      w.set(found.map(({ value }) => value));
      iblock.set(found.map(({ block }) => numbers.get(block)!));
      isplit.set(blocks.map((block) => block.start + block.d.length));
    });
  },
);
