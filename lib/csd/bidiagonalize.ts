// Sutton's simultaneous bidiagonalization of the blocks of a unitary matrix, for q ≤ min(p, m − p, m − q).
//
// In exact arithmetic the next rows of the top and bottom blocks are parallel, and so are the next columns of the left
// and right ones. Each reflector comes from their combination by the last angle. That has norm 1 over both blocks
// however small either part is, which is what makes the reduction stable. The left blocks can also go alone, at half
// the cost, if a short column is made orthogonal to the later ones again.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { type Reflection, reflectionOf, Trailing } from '../primitives/householder/trailing.js';
import { axpy, copy, scale } from '../kernels/index.js';
import { factorLq } from '../qr/factor.js';
import { reorthogonalize, type Stacked, stackedNorm } from './reorthogonalize.js';
import type { Blocks } from './types.js';

/** Normalizing a column shorter than this would more than double its errors. */
const SHORT = 0.5;

/** The angles, and the factors of the reflectors: q each, and q − 1 in `phi` and `right1`. */
export interface Reduction {
  readonly theta: Float64Array;
  readonly phi: Float64Array;
  readonly left1: Matrix;
  readonly left2: Matrix;
  readonly right1: Matrix;
}

/** The reflectors on the left of one step, the weights of the next rows, and the norm of the left blocks' share. */
interface Step {
  readonly onLeft: readonly Reflection[];
  readonly weights: readonly number[];
  readonly sinPhi: number;
}

/** Step i on the left blocks, from their next column. */
function stepLeft(left: Trailing, column: Stacked, x11: Matrix, i: number, found: Reduction): Step {
  const top = reflectionOf(column[0], 'nonnegative');
  const bottom = reflectionOf(column[1], 'nonnegative');
  const theta = (found.theta[i] = Math.atan2(bottom.beta, top.beta));
  found.left1.put(i, 0, top.tau);
  found.left2.put(i, 0, bottom.tau);
  const onLeft = [top, bottom];
  const weights = [-Math.sin(theta), Math.cos(theta)];
  if (i === x11.cols - 1) return { onLeft, weights, sinPhi: 0 };
  const { v, tau, beta } = left.step(onLeft, weights);
  copy(v.conj, x11.row(i, i + 1));
  found.right1.put(i, 0, tau);
  return { onLeft, weights, sinPhi: beta };
}

/**
 * Reduces the left blocks alone. It stores the reflectors as LAPACK does: those on the left in the columns of x11 and
 * x21, and those on the right in the rows of x11, above the diagonal. Columns must be dense.
 */
export function bidiagonalizeLeft(ws: Workspace, x11: Matrix, x21: Matrix, found: Reduction): void {
  ws.frame(() => {
    const left = new Trailing(ws, [x11, x21], 'nonnegative');
    for (let i = 0, sinPhi = 0; i < x11.cols; i++) {
      const column = left.takeColumns();
      let cosPhi = stackedNorm(column);
      if (cosPhi < SHORT) cosPhi = reorthogonalize(ws, column, left.settle());
      if (i > 0) found.phi[i - 1] = Math.atan2(sinPhi, cosPhi);
      ({ sinPhi } = stepLeft(left, column, x11, i, found));
    }
  });
}

/** The first q steps on all four blocks. The reflectors of the right ones go in the rows of x12. */
function bidiagonalizeAll(ws: Workspace, x: Blocks, found: Reduction, right2: Matrix): void {
  const { phi } = found;
  const left = new Trailing(ws, [x.x11, x.x21], 'nonnegative');
  const right = new Trailing(ws, [x.x12, x.x22], 'nonnegative');
  for (let i = 0; i < x.x11.cols; i++) {
    const column = left.takeColumns();
    if (i > 0) {
      right.takeColumns().forEach((other, part) => {
        scale(Math.cos(phi[i - 1]), column[part]);
        axpy(-Math.sin(phi[i - 1]), other, column[part]);
      });
    }
    const { onLeft, weights, sinPhi } = stepLeft(left, column, x.x11, i, found);
    const { v, tau, beta } = right.step(onLeft, weights);
    copy(v.conj, x.x12.row(i, i));
    right2.put(i, 0, tau);
    if (i < phi.length) phi[i] = Math.atan2(sinPhi, beta);
  }
  right.settle();
}

/**
 * After q steps, the rest of −x12 on top of the rest of x22 is a unitary matrix of order m − 2q. The reflectors of its
 * LQ factorization, in which L is the identity but for rounding, finish the reduction.
 */
function reduceRemainder(ws: Workspace, { x11, x12, x22 }: Blocks, tau: Matrix): void {
  const { rows: p, cols: q } = x11;
  const rows = ws.matrix(tau.rows, tau.rows).t;
  const [top, bottom] = [rows.block(0, 0, p - q), rows.block(p - q, 0)];
  copy(x12.block(q, q), top);
  scale(-1, top.t);
  copy(x22.block(q, q), bottom);
  factorLq(ws, rows, tau, 'nonnegative');
  for (let i = 0; i < rows.rows; i++) rows.set(i, i, 1);
  copy(top, x12.block(q, q));
  copy(bottom, x22.block(q, q));
}

/** Reduces all four blocks, of any layout, with the m − q reflectors of the right ones stored where LAPACK has them. */
export function reduceToBidiagonalBlocks(ws: Workspace, blocks: Blocks, found: Reduction, right2: Matrix): void {
  const dense = (block: Matrix): Matrix => (block.hasDenseColumns ? block : clone(ws, block));
  const x = { x11: dense(blocks.x11), x12: dense(blocks.x12), x21: dense(blocks.x21), x22: dense(blocks.x22) };
  ws.frame(() => bidiagonalizeAll(ws, x, found, right2));
  reduceRemainder(ws, x, right2.col(0, x.x11.cols));
  for (const name of ['x11', 'x12', 'x21', 'x22'] as const) if (x[name] !== blocks[name]) copy(x[name], blocks[name]);
}

/** Turns the other sign convention, with −S below and S above, into the default one, or back. */
export function exchangeSigns({ x12, x21 }: Blocks): void {
  for (const block of [x12, x21]) scale(-1, block.hasDenseColumns ? block : block.t);
}
