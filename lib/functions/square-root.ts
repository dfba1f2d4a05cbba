// The principal square root by Björck and Hammarling's Schur method, in Higham's real arithmetic and in the recursive
// form of Deadman, Higham and Ralha.
import type { Matrix, Operand } from '../core/matrix.js';
import { type Complex, EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copy, scale } from '../kernels/index.js';
import { factorGuarded } from '../linear/guarded/factorization.js';
import { factorLu, solveLu } from '../linear/lu.js';
import { blockOrder, blockStart } from '../nonsymmetric/blocks.js';
import { complexCopy } from '../nonsymmetric/decompose.js';
import { solveSylvester } from '../nonsymmetric/sylvester/equations.js';
import { normalizeColumns } from '../primitives/dense/columns.js';
import { clone, maxAbs, setZero } from '../primitives/dense/entries.js';
import { range } from '../primitives/dense/permutations.js';
import { firstZeroPivot } from '../primitives/triangular/solve.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { balance, isTriangular, unbalance } from './balancing.js';
import { principalBranch, rootOn } from './branch.js';
import { mapBlocks, multiplyBothSides, schurForm } from './schur-form.js';

/** Why a matrix has no principal value. */
export type Failure = 'singular' | 'unconverged';

/** The cotangent of the angle between range and null space from which they count as meeting. */
const PARALLEL = 1e11;

/** The entries of scratch for a square root or a logarithm. A real matrix may need complex ones. */
export const principalScratch = (n: number, width: number): number => (width === 1 ? 13 : 9) * n * n + 256 * n;

function rootAboveBlocks(ws: Workspace, t: Matrix): void {
  const n = t.rows;
  if (n <= blockOrder(t, 0)) return;
  const cut = blockStart(t, n >> 1) || 2;
  const [head, corner, tail] = [t.block(0, 0, cut, cut), t.block(0, cut, cut), t.block(cut, cut)];
  rootAboveBlocks(ws, head);
  rootAboveBlocks(ws, tail);
  scale(1 / solveSylvester(ws, head, tail, corner).scale, corner);
}

/** Overwrites a Schur form with its square root, given that of an eigenvalue. */
export function rootOfSchurForm(ws: Workspace, t: Matrix, root: (value: Complex) => Complex): void {
  mapBlocks(t, t, root);
  rootAboveBlocks(ws, t);
}

/** Whether a is singular, exactly or with a reciprocal condition number up to `share` after equilibration. */
export function isSingular(ws: Workspace, a: Operand, share: number = 0): boolean {
  if (isTriangular(a)) return firstZeroPivot(a) > 0;
  const { singular, rcond } = ws.frame(() => factorGuarded(ws, a, clone(ws, a)));
  return singular || rcond <= share;
}

function regularRoot(ws: Workspace, a: Operand): Matrix | Failure {
  const form = schurForm(ws, a);
  if (!form) return 'unconverged';
  const branch = principalBranch(ws, a, form);
  const { t, z } = branch;
  rootOfSchurForm(ws, t, (value) => rootOn(branch, value));
  multiplyBothSides(ws, z, t, z.h);
  return t;
}

/** b ← a⁻¹·b. */
function divideLeft(ws: Workspace, a: Operand, b: Matrix): Matrix {
  ws.frame(() => {
    const [lu, pivots] = [clone(ws, a), new Int32Array(a.rows)];
    factorLu(lu, pivots);
    solveLu(lu, pivots, b);
  });
  return b;
}

/**
 * In a basis that starts with its range, A = [B C; 0 0], whose root is [S S⁻¹·C; 0 0] with S² = B. If B is singular
 * too, the eigenvalue 0 is defective. Eigenvalues could not show that, since rounding moves such ones far from 0.
 */
function singularRoot(ws: Workspace, a: Matrix): Matrix | Failure {
  const n = a.rows;
  const q = clone(ws, a);
  normalizeColumns(q);
  const reflectors = factorPivotedQr(ws, q, ws.vector(n), range(n));
  const rank = range(n).filter((k) => q.abs(k, k) > 8 * n * EPSILON).length;
  if (rank === n) return regularRoot(ws, a);
  if (rank === 0) return a;
  reflectors.form(ws, q);
  multiplyBothSides(ws, q.h, a, q);
  setZero(a.block(rank, 0));
  const [b, c] = [a.block(0, 0, rank, rank), a.block(0, rank, rank)];
  if (isSingular(ws, b) || !ws.frame(() => maxAbs(divideLeft(ws, b, clone(ws, c))) < PARALLEL)) return 'singular';
  const s = regularRoot(ws, b);
  if (typeof s === 'string') return s;
  const [x, basis] = s.width === a.width ? [a, q] : [complexCopy(ws, a), complexCopy(ws, q)];
  copy(s, x.block(0, 0, rank, rank));
  divideLeft(ws, s, x.block(0, rank, rank));
  multiplyBothSides(ws, basis, x, basis.h);
  return x;
}

/** The root, in scratch or in a, which is destroyed. It is complex if a is, or has a negative eigenvalue. */
export function squareRoot(ws: Workspace, a: Matrix): Matrix | Failure {
  if (a.rows === 0) return a;
  const d = balance(ws, a);
  const x = isSingular(ws, a, 4 * EPSILON) ? singularRoot(ws, a) : regularRoot(ws, a);
  if (typeof x !== 'string') unbalance(x, d);
  return x;
}
