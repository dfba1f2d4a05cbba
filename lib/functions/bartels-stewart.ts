// Sylvester's and Lyapunov's equations for full matrices, by Bartels and Stewart's method.
import type { Matrix } from '../core/matrix.js';
import { Complex, EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { scale } from '../kernels/index.js';
import { type Solution, solveStein, solveSylvester } from '../nonsymmetric/sylvester/equations.js';
import { frobeniusNorm } from '../primitives/dense/entries.js';
import { balance, type Balancing, inverseOf, isTriangular, scaleBothSides } from './balancing.js';
import { eigenvaluesOf, multiplyBothSides, type SchurForm, schurForm } from './schur-form.js';
import type { Failure } from './square-root.js';

/** A = D·z·t·zᴴ·D⁻¹. */
interface Coefficient extends SchurForm {
  readonly d: Balancing;
  readonly values: Complex[];
  /** The size of t's errors. */
  readonly noise: number;
}

/** The entries of scratch for an m×n unknown. */
export const equationScratch = (m: number, n: number): number => 3 * (m * m + n * n + m * n) + 256 * (m + n);

function reduce(ws: Workspace, a: Matrix): Coefficient | undefined {
  const d = balance(ws, a);
  const form = schurForm(ws, a);
  const noise = isTriangular(a) ? 0 : 4 * EPSILON * frobeniusNorm(a);
  return form && { ...form, d, values: eigenvaluesOf(form.t), noise };
}

/**
 * Solves for c in the Schur bases. The equation is singular to within rounding if errors of the size `noise` in its
 * operator can make up the whole right side: that shows common eigenvalues which rounding has moved far apart.
 */
function solveInBases(
  ws: Workspace,
  [left, right]: Coefficient[],
  rightScales: Balancing,
  noise: number,
  c: Matrix,
  solve: () => Solution,
): Failure | undefined {
  scaleBothSides(c, inverseOf(left.d), rightScales);
  multiplyBothSides(ws, left.z.h, c, right.z);
  const size = frobeniusNorm(c);
  const { scale: factor, perturbed } = solve();
  if (perturbed || noise * frobeniusNorm(c) > factor * size) return 'singular';
  multiplyBothSides(ws, left.z, c, right.z.h);
  scaleBothSides(c, left.d, inverseOf(rightScales));
  scale(1 / factor, c);
}

const anyPair = (first: Complex[], second: Complex[], holds: (x: Complex, y: Complex) => boolean): boolean =>
  first.some((x) => second.some((y) => holds(x, y)));

/** Overwrites c with the X of A·X + X·B = C, which may overflow, and destroys a and b. */
export function sylvester(ws: Workspace, a: Matrix, b: Matrix, c: Matrix): Failure | undefined {
  if (c.rows === 0 || c.cols === 0) return;
  const [left, right] = [reduce(ws, a), reduce(ws, b)];
  if (!left || !right) return 'unconverged';
  const noise = left.noise + right.noise;
  if (anyPair(left.values, right.values, (x, y) => x.plus(y).abs <= noise)) return 'singular';
  return solveInBases(ws, [left, right], right.d, noise, c, () => solveSylvester(ws, left.t, right.t, c));
}

/** The same for A·X + X·Aᴴ = Q, or if `discrete` for A·X·Aᴴ − X + Q = 0. */
export function lyapunov(ws: Workspace, a: Matrix, q: Matrix, discrete: boolean): Failure | undefined {
  if (a.rows === 0) return;
  const form = reduce(ws, a);
  if (!form) return 'unconverged';
  const { t, d, values, noise } = form;
  const collide = (x: Complex, y: Complex) =>
    discrete ? x.times(y.conj).minus(new Complex(1)).abs <= noise * (x.abs + y.abs) : x.plus(y.conj).abs <= 2 * noise;
  if (anyPair(values, values, collide)) return 'singular';
  if (discrete) scale(-1, q);
  return solveInBases(ws, [form, form], inverseOf(d), 2 * noise, q, () =>
    discrete ? solveStein(ws, t, t, q, { adjointB: true, sign: -1 }) : solveSylvester(ws, t, t, q, { adjointB: true }),
  );
}
