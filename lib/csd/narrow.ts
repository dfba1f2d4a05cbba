// The CSD of two stacked blocks with orthonormal columns, neither of them wider than it is tall. Every other CSD comes
// down to this one.
import { csdDivideFrom } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import { scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copyReal, frobeniusNorm, setIdentity, setZero, withDenseColumns } from '../primitives/dense/entries.js';
import { cycleColumns } from '../primitives/dense/permutations.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { scale } from '../kernels/index.js';
import { rowReflectors } from '../qr/factor.js';
import { solveBidiagonal } from './bidiagonal.js';
import { bidiagonalizeLeft } from './bidiagonalize.js';
import type { CsdFactors } from './types.js';

/** Room for a real factor of the bidiagonal CSD, if `outer` is wanted: in its corner, if that is real too. */
function roomFor(ws: Workspace, outer: Matrix | undefined, q: number): Matrix | undefined {
  if (!outer) return undefined;
  const dense = outer.hasDenseColumns ? outer : outer.t;
  return dense.width === 1 && dense.hasDenseColumns ? dense.block(0, 0, q, q) : ws.matrix(q, q, 1);
}

/** Writes diag(inner, I) to `outer`, if that is wanted, and has `finish` multiply it. */
function expand(
  ws: Workspace,
  outer: Matrix | undefined,
  inner: Matrix | undefined,
  finish: (w: Matrix) => void,
): void {
  if (!outer || !inner) return;
  const q = inner.cols;
  withDenseColumns(ws, outer, (w) => {
    if (inner.data !== w.data || inner.offset !== w.offset) copyReal(inner, w.block(0, 0, q, q));
    setZero(w.block(q, 0, w.rows - q, q));
    setZero(w.block(0, q, q));
    setIdentity(w.block(q, q));
    finish(w);
  });
}

/** Scales a block that is far too large to be part of a unitary matrix, so that nothing overflows. */
function tame(block: Matrix): void {
  const size = frobeniusNorm(block);
  if (size > 2 * block.cols) scale(scaleToUnit(size), block);
}

function decomposeDense(ws: Workspace, x11: Matrix, x21: Matrix, theta: Float64Array, factors: CsdFactors): number {
  const { u1, u2, v1t } = factors;
  const q = theta.length;
  const phi = ws.reals(Math.max(0, q - 1));
  const found = { theta, phi, left1: ws.vector(q), left2: ws.vector(q), right1: ws.vector(phi.length) };
  tame(x11);
  tame(x21);
  bidiagonalizeLeft(ws, x11, x21, found);

  // Divide and conquer cannot do without vectors, so angles alone come from QR iteration.
  const method = q >= csdDivideFrom() && (u1 ?? u2 ?? v1t) ? 'divide-and-conquer' : 'qr-iteration';
  const inner = { u1: roomFor(ws, u1, q), u2: roomFor(ws, u2, q), v1: roomFor(ws, v1t?.t, q) };
  const info = solveBidiagonal(ws, method, theta, phi, inner);

  expand(ws, u1, inner.u1, (w) => new Reflectors(x11, found.left1).apply(ws, w));
  expand(ws, u2, inner.u2, (w) => {
    new Reflectors(x21, found.left2).apply(ws, w);
    cycleColumns(ws, w, q);
  });
  expand(ws, v1t?.t, inner.v1, (w) => {
    if (q > 1) rowReflectors(x11.columns(1), found.right1).conj.apply(ws, w.block(1, 0));
  });
  return info;
}

/**
 * x11 = u1·[C; 0]·v1t and x21 = u2·[0; S]·v1t. Writes the angles, rising, and the wanted factors, and overwrites the
 * blocks. Returns 0, or the positive `info` of the bidiagonal CSD.
 */
export function decomposeNarrow(
  ws: Workspace,
  x11: Matrix,
  x21: Matrix,
  theta: Float64Array,
  factors: CsdFactors,
): number {
  return withDenseColumns(ws, x11, (top) =>
    withDenseColumns(ws, x21, (bottom) => ws.frame(() => decomposeDense(ws, top, bottom, theta, factors))),
  );
}

/**
 * The entries of scratch that `decomposeNarrow` takes, where blocks and factors have dense columns unless `turned`.
 * With any vectors, add q² for each of u1 and u2 that is not wanted.
 */
export function narrowScratch(
  m: number,
  p: number,
  q: number,
  width: number,
  vectors: boolean,
  turned: boolean,
): number {
  const copies = turned ? m * q : 0;
  const threeReal = (3 * q * q) / width;
  const expanding = (turned ? Math.max(p, m - p) : q) ** 2;
  return vectors ? copies + (width - 1) * threeReal + Math.max(threeReal, expanding) : copies;
}
