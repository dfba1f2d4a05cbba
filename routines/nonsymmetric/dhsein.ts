import { band, Matrix } from '../../lib/core/matrix.js';
import { Complex } from '../../lib/core/scalars.js';
import { InverseIteration } from '../../lib/nonsymmetric/inverse-iteration.js';
import { clone, setZero } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkSides, Selection, vectorMatrices } from './selection.js';

/**
 * Computes chosen eigenvectors of an upper Hessenberg matrix by inverse iteration, given their eigenvalues. Each costs
 * O(n²).
 *
 * In each vector the largest abs(re) + abs(im) of an entry is 1. A real matrix's conjugate pair takes two columns: the
 * real and the imaginary part of the first one's vector.
 *
 * @param side - `'L'` computes left eigenvectors, `'R'` right ones, `'B'` both.
 * @param eigsrc - `'Q'` if the eigenvalues come from `dhseqr`, so that each belongs to the unreduced block that holds
 *   its row; else `'N'`.
 * @param initv - `'U'` if `vl` and `vr` hold starting vectors, else `'N'`.
 * @param select - n logicals. Choosing one of a real matrix's conjugate pair chooses both; the first of the two is then
 *   set, and the second cleared.
 * @param n - The order of H.
 * @param h - H, which is not read below the subdiagonal.
 * @param ldh - At least max(1, n).
 * @param wr - The real parts of the n eigenvalues. Close ones among the chosen are moved slightly apart, so that their
 *   vectors differ.
 * @param wi - Their imaginary parts. A conjugate pair must be adjacent.
 * @param w - The n eigenvalues. Close ones among the chosen are moved slightly apart, so that their vectors differ.
 * @param vl - Gets the chosen left eigenvectors, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right ones likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param mm - Columns of `vl` and `vr`, at least m.
 * @param m - Gets the number of columns used.
 * @param work - Workspace of n·(n + 2) entries, or in a complex routine n².
 * @param rwork - Real workspace of n entries.
 * @param ifaill - For each column used in `vl`, gets 0, or the index of its eigenvalue if the iteration did not
 *   converge.
 * @param ifailr - The same for `vr`.
 * @param info - Gets 0; −i if argument i was refused; or the number of columns that did not converge.
 * @returns `info`.
 */
export const [shsein, dhsein, chsein, zhsein] = family(
  'shsein dhsein chsein zhsein',
  `side:LRB eigsrc:QN initv:NU select:b[] n h:x[] ldh -wr:r[] -wi:r[] +w:x[] vl:x[] ldvl vr:x[] ldvr mm m:i[1] work:x[]
   +rwork:r[] ifaill:i[] ifailr:i[] info`,
  (call) => {
    const { n } = call.args;
    const { width } = call;
    const sides = checkSides(call);
    const inBlocks = call.option('eigsrc', 'QN') === 'Q';
    const started = call.option('initv', 'NU') === 'U';
    call.sizes('n');
    call.leading('ldh', n, 'n');
    for (const side of ['l', 'r'] as const) call.leadingIf(sides.includes(side), `ldv${side}`, n, 'n');
    const select = call.integers('select', n);
    const w = Matrix.of(call.reals(width === 2 ? 'w' : 'wr', width * n, 'update'), n, 1, width);
    const wi = width === 2 ? undefined : call.reals('wi', n, 'read');
    const selection = new Selection(n, select, (k) => (wi && wi[k] !== 0 ? 2 : 1));
    call.atLeast('mm', selection.count, 'm');
    if (selection.blocks.some(({ k, order }) => k + order > n)) call.refuse('wi', 'must not end in half a pair');
    const h = call.matrix('h', n, n, 'read', band(-1));
    const vectors = vectorMatrices(call, sides, selection.count, started ? 'update' : 'write');
    const failures = sides.map((side) => call.integers(`ifail${side}`, selection.count));
    const m = call.integers('m', 1);
    call.fixedWork('work', n * (width === 2 ? 2 * n : n + 2));
    if (width === 2) call.fixedWork('rwork', n);
    return call.run(3 * n * n, (ws) => {
      const iteration = new InverseIteration(ws, clone(ws, h.view, band(-1)), inBlocks);
      let info = 0;
      for (const { k, order, column } of selection.blocks) {
        const value = iteration.aimAt(k, new Complex(w.get(k), wi ? wi[k] : w.imag(k)));
        for (let j = k; j < k + order; j++) w.put(j, 0, value);
        vectors.forEach(({ side, matrix }, i) => {
          const columns = matrix.view.columns(column, order);
          if (!started) setZero(columns);
          const converged = iteration.findVector(side, columns);
          failures[i].fill(converged ? 0 : k + 1, column, column + order);
          if (!converged) info += order;
        });
      }
      selection.markFirstOfPairs();
      m[0] = selection.count;
      return info;
    });
  },
);
