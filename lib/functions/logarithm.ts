// The principal logarithm by inverse scaling and squaring, after Al-Mohy and Higham: square roots of the Schur form,
// until it is near enough to I for a Padé approximant. A real form stays real, as with Al-Mohy, Higham and Relton.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, copy, scale } from '../kernels/index.js';
import { blockOrder } from '../nonsymmetric/blocks.js';
import { clone, maxAbs } from '../primitives/dense/entries.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { balance, unbalance } from './balancing.js';
import { type Branch, logarithmOn, principalBranch, rootOn } from './branch.js';
import { expm1 } from './exponential.js';
import { rootOfPower } from './powers.js';
import { eigenvaluesOf, mapBlocks, multiplyBothSides, schurForm } from './schur-form.js';
import { type Failure, isSingular, rootOfSchurForm } from './square-root.js';

/** For the degrees from 1 on, the size of R up to which the approximant to log(I + R) is good to the roundoff. */
const REACH = [1.59e-5, 2.31e-3, 1.94e-2, 6.21e-2, 1.28e-1, 2.06e-1, 2.88e-1];
const FURTHEST = 2.88e-1;
/** Columns that are solved for at a time, each time without the zeros below them. */
const PANEL = 96;

/** Gauss and Legendre's rule on [0, 1], by Newton's method. Applied to ∫ r/(1 + x·r) dx, it is Padé's approximant. */
function quadrature(m: number): { node: number; weight: number }[] {
  return Array.from({ length: m }, (_, k) => {
    let [x, derivative] = [Math.cos((Math.PI * (k + 0.75)) / (m + 0.5)), 1];
    for (let step = 0; step < 6; step++) {
      let [previous, value] = [1, x];
      for (let j = 2; j <= m; j++) [previous, value] = [value, ((2 * j - 1) * x * value - (j - 1) * previous) / j];
      derivative = (m * (previous - x * value)) / (1 - x * x);
      x -= value / derivative;
    }
    return { node: (1 + x) / 2, weight: 1 / ((1 - x * x) * derivative ** 2) };
  });
}

/** The least degree that is accurate for r, or 0 if none is. */
function degreeFor(ws: Workspace, r: Operand): number {
  const [d2, d3, d4, d5] = [2, 3, 4, 5].map((k) => rootOfPower(ws, r, k));
  // The series of the error starts at the power 2m + 1. The later it starts, the higher the powers that bound it.
  const size = (m: number) =>
    Math.min(Math.max(d2, d3), m >= 3 ? Math.max(d3, d4) : Infinity, m >= 6 ? Math.max(d4, d5) : Infinity);
  return REACH.findIndex((reach, k) => size(k + 1) <= reach) + 1;
}

/** y ← m⁻¹·y, for two Schur forms with the same blocks. Those of m are near I, and need no pivoting. */
function divideForms(m: Matrix, y: Matrix): void {
  const n = m.rows;
  for (let k = 0; k < n; k++) {
    if (blockOrder(m, k) === 1) continue;
    const multiplier = -m.get(k + 1, k) / m.get(k, k);
    for (const x of [m, y]) axpy(multiplier, x.row(k, k), x.row(k + 1, k));
    k++;
  }
  for (let j = 0; j < n; j += PANEL) {
    const height = Math.min(n, j + PANEL + 1);
    solveTriangular('upper', m.block(0, 0, height, height), y.block(0, j, height, Math.min(PANEL, n - j)));
  }
}

/** x ← the approximant to log(I + r), as a sum of partial fractions. */
function approximate(ws: Workspace, r: Operand, degree: number, x: Matrix): void {
  quadrature(degree).forEach(({ node, weight }, k) =>
    ws.frame(() => {
      const [m, y] = [clone(ws, r), clone(ws, r)];
      scale(node, m);
      for (let i = 0; i < r.rows; i++) m.set(i, i, m.get(i, i) + 1, m.imag(i, i));
      divideForms(m, y);
      scale(weight, y);
      if (k === 0) copy(y, x);
      else for (let j = 0; j < r.cols; j++) axpy(1, y.col(j), x.col(j));
    }),
  );
}

/** The logarithm of the form, in scratch. It is not finite if a root overflows. */
function logarithmOfForm(ws: Workspace, branch: Branch): Matrix {
  const { t } = branch;
  const x = clone(ws, t);
  const logarithms = eigenvaluesOf(t).map((value) => logarithmOn(branch, value));
  ws.frame(() => {
    const r = ws.uncleared(t.rows, t.cols, t.width);
    for (let s = 0; maxAbs(x) < Infinity; s++) {
      if (logarithms.every((log) => expm1(log.scaled(2 ** -s)).abs <= FURTHEST)) {
        // R = X − I. Its diagonal comes from the eigenvalues themselves, since the difference would cancel.
        copy(x, r);
        mapBlocks(t, r, (value) => expm1(logarithmOn(branch, value).scaled(2 ** -s)));
        const degree = degreeFor(ws, r);
        if (degree > 0) {
          approximate(ws, r, degree, x);
          scale(2 ** s, x);
          return mapBlocks(t, x, (value) => logarithmOn(branch, value));
        }
      }
      rootOfSchurForm(ws, x, (value) => (s === 0 ? rootOn(branch, value) : value.sqrt));
    }
  });
  return x;
}

/** The logarithm, in scratch; a is destroyed. It is complex if a is, or has a negative eigenvalue. */
export function logarithm(ws: Workspace, a: Matrix): Matrix | Failure {
  if (a.rows === 0) return a;
  const d = balance(ws, a);
  if (isSingular(ws, a)) return 'singular';
  const form = schurForm(ws, a);
  if (!form) return 'unconverged';
  if (eigenvaluesOf(form.t).some(({ abs }) => abs === 0)) return 'singular';
  const branch = principalBranch(ws, a, form);
  const x = logarithmOfForm(ws, branch);
  multiplyBothSides(ws, branch.z, x, branch.z.h);
  unbalance(x, d);
  return x;
}
