// Sutton's simultaneous bidiagonalization of the four blocks of a unitary matrix, for q ≤ min(p, m − p, m − q).
//
// In exact arithmetic the next columns of the left and right blocks are parallel, and so are the next rows of the top
// and bottom ones. Each reflector comes from their combination by the last angle. That has norm 1 over both blocks
// however small either part is, which is what makes the reduction stable.
import type { Matrix } from '../core/matrix.js';
import type { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../dense/entries.js';
import { makeReflector } from '../householder/reflector.js';
import type { Reflectors } from '../householder/reflectors.js';
import { axpy, copy, gemm, reflect, scale } from '../kernels/index.js';
import { factorLq } from '../qr/factor.js';
import type { Blocks } from './types.js';

/** The factors of the reflectors: q each, and q − 1 in `right1`. */
export interface BlockTaus {
  readonly left1: Matrix;
  readonly left2: Matrix;
  readonly right1: Matrix;
  readonly right2: Matrix;
}

/**
 * What is left of a block. A reflector on its right is owed, as the update − z·vᴴ, until the next one on its left
 * passes over it, so that a step writes the block once.
 */
class Trailing {
  private readonly room: Matrix;
  private z: Matrix | undefined = undefined;
  private v: Matrix | undefined = undefined;

  constructor(
    ws: Workspace,
    private rest: Matrix,
  ) {
    this.room = ws.vector(rest.rows);
  }

  /** Splits off the first column, brought up to date. */
  takeColumn(): Matrix {
    const column = this.rest.col(0);
    this.rest = this.rest.columns(1);
    if (this.z) axpy(-1, this.z, column);
    this.v = this.v?.col(0, 1);
    return column;
  }

  /** Applies I − τ·u·uᴴ on the left, and splits off the first row. */
  reflectAndTakeRow(u: Matrix, tau: Complex): Matrix {
    reflect(u, tau, this.rest, this.z, this.v);
    const row = this.rest.row(0);
    this.rest = this.rest.block(1, 0);
    return row;
  }

  /** Owes I − τ·v·vᴴ on the right. */
  owe(v: Matrix, tau: Complex): void {
    this.z = this.room.col(0, 0, this.rest.rows);
    this.v = v;
    gemm(1, this.rest, v, 0, this.z);
    scale(tau, this.z);
  }

  settle(): void {
    if (this.z) reflect(this.z, 0, this.rest, this.z, this.v);
  }
}

/** Overwrites x with its reflector, leading 1 included, and stores τ. Returns the norm of x. */
function reflectorOf(x: Matrix, taus: Matrix, i: number): number {
  if (x.rows === 0) return 0;
  taus.put(i, 0, makeReflector(x, 'nonnegative'));
  const size = x.get(0);
  x.set(0, 0, 1);
  return size;
}

/** The next column of one row of blocks: cos φ times the left block's, less sin φ times the right one's. */
function nextColumn(left: Trailing, right: Trailing, phi: number | undefined): Matrix {
  const column = left.takeColumn();
  if (phi === undefined) return column;
  scale(Math.cos(phi), column);
  axpy(-Math.sin(phi), right.takeColumn(), column);
  return column;
}

/** The conjugate of cos θ times the bottom row, less sin θ times the top one, in `room`. */
function nextRow(top: Matrix, bottom: Matrix, theta: number, room: Matrix): Matrix {
  const row = room.col(0, 0, top.rows);
  const c = Math.cos(theta);
  const s = Math.sin(theta);
  for (let j = 0; j < row.rows; j++) {
    row.set(j, 0, c * bottom.get(j) - s * top.get(j), s * top.imag(j) - c * bottom.imag(j));
  }
  return row;
}

/**
 * The first q steps. They find the angles, and store the reflectors as LAPACK does: those on the left in the columns
 * of x11 and x21, and those on the right in the rows of x11, above the diagonal, and of x12. Columns must be dense.
 */
export function bidiagonalize(ws: Workspace, x: Blocks, theta: Float64Array, phi: Float64Array, taus: BlockTaus): void {
  const q = x.x11.cols;
  ws.frame(() => {
    const [b11, b12, b21, b22] = [x.x11, x.x12, x.x21, x.x22].map((block) => new Trailing(ws, block));
    const room1 = ws.vector(q);
    const room2 = ws.vector(x.x12.cols);
    for (let i = 0; i < q; i++) {
      const u1 = nextColumn(b11, b12, i > 0 ? phi[i - 1] : undefined);
      const u2 = nextColumn(b21, b22, i > 0 ? phi[i - 1] : undefined);
      theta[i] = Math.atan2(reflectorOf(u2, taus.left2, i), reflectorOf(u1, taus.left1, i));
      const tau1 = taus.left1.at(i).conj;
      const tau2 = taus.left2.at(i).conj;
      const v1 = nextRow(b11.reflectAndTakeRow(u1, tau1), b21.reflectAndTakeRow(u2, tau2), theta[i], room1);
      const v2 = nextRow(b12.reflectAndTakeRow(u1, tau1), b22.reflectAndTakeRow(u2, tau2), theta[i], room2);
      const angle = Math.atan2(reflectorOf(v1, taus.right1, i), reflectorOf(v2, taus.right2, i));
      copy(v2.conj, x.x12.row(i, i));
      b22.owe(v2, taus.right2.at(i));
      b12.owe(v2, taus.right2.at(i));
      if (i === q - 1) break;
      phi[i] = angle;
      copy(v1.conj, x.x11.row(i, i + 1));
      b21.owe(v1, taus.right1.at(i));
      b11.owe(v1, taus.right1.at(i));
    }
    b12.settle();
    b22.settle();
  });
}

/**
 * After q steps, the rest of −x12 on top of the rest of x22 is a unitary matrix of order m − 2q. Returns its LQ
 * factorization, in scratch, in which L is the identity but for rounding.
 */
export function factorRemainder(
  ws: Workspace,
  { x11, x12, x22 }: Blocks,
  tau: Matrix,
): { rows: Matrix; z: Reflectors } {
  const { rows: p, cols: q } = x11;
  const rows = ws.matrix(tau.rows, tau.rows).t;
  copy(x12.block(q, q), rows.block(0, 0, p - q));
  scale(-1, rows.t.columns(0, p - q));
  copy(x22.block(q, q), rows.block(p - q, 0));
  return { rows, z: factorLq(ws, rows, tau, 'nonnegative') };
}

/** Runs `body` on blocks with dense columns: these, or copies that are copied back. */
export function withDenseBlocks<T>(ws: Workspace, x: Blocks, body: (x: Blocks) => T): T {
  const dense = (block: Matrix): Matrix => (block.hasDenseColumns ? block : clone(ws, block));
  return ws.frame(() => {
    const copies = { x11: dense(x.x11), x12: dense(x.x12), x21: dense(x.x21), x22: dense(x.x22) };
    const result = body(copies);
    for (const name of ['x11', 'x12', 'x21', 'x22'] as const) if (copies[name] !== x[name]) copy(copies[name], x[name]);
    return result;
  });
}

/** Turns the other sign convention, with −S below and S above, into the default one, or back. */
export function exchangeSigns({ x12, x21 }: Blocks): void {
  scale(-1, x12);
  scale(-1, x21);
}

/** The whole reduction, with all m − q reflectors of the right blocks stored where LAPACK has them. */
export function reduceToBidiagonalBlocks(
  ws: Workspace,
  blocks: Blocks,
  theta: Float64Array,
  phi: Float64Array,
  taus: BlockTaus,
): void {
  const { rows: p, cols: q } = blocks.x11;
  withDenseBlocks(ws, blocks, (x) => {
    bidiagonalize(ws, x, theta, phi, taus);
    const { rows } = factorRemainder(ws, x, taus.right2.col(0, q));
    for (let i = 0; i < rows.rows; i++) rows.set(i, i, 1);
    copy(rows.block(0, 0, p - q), x.x12.block(q, q));
    copy(rows.block(p - q, 0), x.x22.block(q, q));
  });
}
