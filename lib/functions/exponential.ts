// The matrix exponential by scaling and squaring, with Al-Mohy and Higham's choice of the degree and the scale.
import type { Matrix, Operand } from '../core/matrix.js';
import { Complex, EPSILON, ROUNDOFF } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, copy, gemm, norm, scale } from '../kernels/index.js';
import { factorLu, solveLu } from '../linear/lu.js';
import { isolateEigenvalues, undoIsolation } from '../nonsymmetric/balance.js';
import { clone, maxAbs, oneNorm } from '../primitives/dense/entries.js';
import { exponentOf, timesPower } from '../primitives/dense/exponents.js';
import { product } from '../primitives/dense/products.js';
import { balance, isTriangular, unbalance } from './balancing.js';
import { normOfProduct } from './powers.js';

/** For each degree of Padé's approximant, the size of A up to which its backward error is below the roundoff. */
const REACH = {
  3: 1.495585217958292e-2,
  5: 2.53939833006323e-1,
  7: 9.504178996162932e-1,
  9: 2.097847961257068,
  13: 4.25,
};
type Degree = keyof typeof REACH;

/** Each squaring may double the error. After this many, the result is put to a test. */
const MANY_SQUARINGS = 40;

export const exponentialScratch = (n: number): number => 9 * n * n;

/** The coefficients of the numerator, from the constant one up: whole numbers, times a power of two. */
function numerator(m: Degree): number[] {
  const b = [1];
  for (let j = m - 1; j >= 0; j--) b.unshift((b[0] * (2 * m - j) * (j + 1)) / (m - j));
  return b.map((value) => timesPower(value, -exponentOf(b[0])));
}

/** log₂ ‖ |A|ᵏ ‖₁, which k products with a vector give exactly. */
function logNormOfModuli(ws: Workspace, a: Operand, k: number): number {
  return ws.frame(() => {
    const n = a.rows;
    const moduli = ws.uncleared(n, n, 1);
    for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) moduli.set(i, j, a.abs(i, j));
    let [sums, next, log] = [ws.matrix(n, 1, 1), ws.matrix(n, 1, 1), 0];
    for (let i = 0; i < n; i++) sums.set(i, 0, 1);
    for (; k > 0; k--, [sums, next] = [next, sums]) {
      gemm(1, moduli.t, sums, 0, next);
      const largest = maxAbs(next);
      if (!(largest > 2 ** -1000)) return -Infinity;
      scale(1 / largest, next);
      log += Math.log2(largest);
    }
    return log;
  });
}

/** The halvings of A that bring the first term of the backward error below the roundoff, even if nothing cancels in it. */
function safeHalvings(ws: Workspace, a: Operand, m: Degree): number {
  let coefficient = 1 / (2 * m + 1);
  for (let j = 1; j <= m; j++) coefficient /= (m + j) ** 2;
  const excess = Math.log2(coefficient / ROUNDOFF) + logNormOfModuli(ws, a, 2 * m + 1) - Math.log2(oneNorm(a));
  return Math.max(0, Math.ceil(excess / (2 * m)) || 0);
}

interface Plan {
  readonly degree: Degree;
  readonly halvings: number;
  /** A², A⁴ and so on. */
  readonly powers: Matrix[];
}

/** The cheapest approximant that is accurate. `halvings` is not finite if a power overflows. */
function plan(ws: Workspace, a: Operand): Plan {
  const powers = [product(ws, a, a)];
  const extend = () => powers.push(product(ws, powers[0], powers[powers.length - 1]));
  const root = (k: number): number => {
    const known = powers[k / 2 - 1];
    const factors: Operand[] = [];
    for (let left = k / 2; left > 0; left -= powers.length) factors.push(powers[Math.min(left, powers.length) - 1]);
    return (known ? oneNorm(known) : normOfProduct(ws, factors)) ** (1 / k);
  };
  const suffices = (degree: Degree, k: number) =>
    root(k) <= REACH[degree] && root(k + 2) <= REACH[degree] && safeHalvings(ws, a, degree) === 0;
  for (const degree of [3, 5, 7, 9] as const) {
    if (degree === 5 || degree === 7) extend();
    if (!suffices(degree, degree <= 5 ? 4 : 6)) continue;
    if (degree === 9) extend();
    return { degree, halvings: 0, powers };
  }
  const size = powers.every((power) => maxAbs(power) < Infinity) ? Math.max(root(8), Math.min(root(6), root(10))) : NaN;
  const halvings = Math.max(Math.ceil(Math.log2(size / REACH[13])), safeHalvings(ws, a, 13));
  return { degree: 13, halvings, powers };
}

function halve(a: Matrix, times: number): void {
  for (; times > 0; times -= 1000) scale(2 ** -Math.min(times, 1000), a);
}

/** The polynomial in A² with these coefficients. Terms beyond the powers at hand take one more product. */
function polynomial(ws: Workspace, powers: Matrix[], coefficients: number[]): Matrix {
  const [n, count] = [powers[0].rows, powers.length];
  const sum = ws.matrix(n, n);
  const addTerms = (target: Matrix, from: number) =>
    powers.forEach((power, k) => {
      for (let j = 0; j < n; j++) axpy(coefficients[from + k], power.col(j), target.col(j));
    });
  if (coefficients.length > count + 1) {
    ws.frame(() => {
      const high = ws.matrix(n, n);
      addTerms(high, count + 1);
      gemm(1, powers[count - 1], high, 0, sum);
    });
  }
  addTerms(sum, 1);
  for (let i = 0; i < n; i++) sum.set(i, i, sum.get(i, i) + coefficients[0], sum.imag(i, i));
  return sum;
}

/** Overwrites a with r(A) − I. With the odd and even parts U and V of the numerator, that is 2·(V − U)⁻¹·U. */
function approximate(ws: Workspace, a: Matrix, { degree, powers }: Plan): void {
  const b = numerator(degree);
  const [v, odd] = [0, 1].map((parity) =>
    polynomial(
      ws,
      powers,
      b.filter((_, j) => j % 2 === parity),
    ),
  );
  const u = product(ws, a, odd);
  for (let j = 0; j < a.cols; j++) axpy(-1, u.col(j), v.col(j));
  const pivots = new Int32Array(a.rows);
  factorLu(v, pivots);
  solveLu(v, pivots, u);
  copy(u, a);
  scale(2, a);
}

function exp({ re, im }: Complex): Complex {
  return im === 0 ? new Complex(Math.exp(re)) : new Complex(Math.cos(im), Math.sin(im)).scaled(Math.exp(re));
}

/** eᶻ − 1, without cancellation. */
export function expm1({ re, im }: Complex): Complex {
  return new Complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im));
}

/**
 * e ← (I + e) to the power 2ˢ. A diagonal entry is held less its 1 for as long as it is near 1, or the slow parts of a
 * stiff matrix would be rounded away. Given the diagonal of a triangular A, that of each square is computed anew.
 */
function square(ws: Workspace, e: Matrix, s: number, diagonal?: Complex[]): void {
  const n = e.rows;
  const [old, ones] = [ws.uncleared(n, n), ws.reals(n).fill(1)];
  for (let left = s; ; left--) {
    for (let i = 0; i < n; i++) {
      const z = diagonal && new Complex(timesPower(diagonal[i].re, -left), timesPower(diagonal[i].im, -left));
      if (ones[i] && (left === 0 || e.abs(i, i) > 0.5)) {
        e.set(i, i, e.get(i, i) + 1, e.imag(i, i));
        ones[i] = 0;
      }
      if (z) e.put(i, i, ones[i] ? expm1(z) : exp(z));
    }
    if (left === 0) return;
    copy(e, old);
    const isShifted = ones.includes(1);
    for (let j = 0; j < n && isShifted; j++) {
      for (let i = 0; i < n; i++) e.set(i, j, (ones[i] + ones[j]) * e.get(i, j), (ones[i] + ones[j]) * e.imag(i, j));
    }
    gemm(1, old, old, isShifted ? 1 : 0, e);
  }
}

/** a ← eᴬ. Returns the number of squarings. */
function scaleAndSquare(ws: Workspace, a: Matrix): number {
  const diagonal = isTriangular(a) ? Array.from({ length: a.rows }, (_, i) => a.at(i, i)) : undefined;
  const attempt = () => {
    const chosen = plan(ws, a);
    if (!(chosen.halvings < Infinity)) return undefined;
    halve(a, chosen.halvings);
    chosen.powers.forEach((power, k) => halve(power, 2 * (k + 1) * chosen.halvings));
    approximate(ws, a, chosen);
    return chosen.halvings;
  };
  let s = ws.frame(attempt);
  if (s === undefined) {
    // From entries of 2⁶⁴, the tenth power is in range.
    const first = exponentOf(maxAbs(a)) - 64;
    halve(a, first);
    s = first + ws.frame(attempt)!;
  }
  ws.frame(() => square(ws, a, s, diagonal));
  return s;
}

/** Whether x, the exponential of a, survives a push of a's eigenvalues to the right by their rounding errors. */
function isSteady(ws: Workspace, a: Matrix, x: Matrix): boolean {
  for (let i = 0; i < a.rows; i++) a.set(i, i, a.get(i, i) + 4 * EPSILON * norm(a.row(i)), a.imag(i, i));
  scaleAndSquare(ws, a);
  for (let j = 0; j < a.cols; j++) axpy(-1, x.col(j), a.col(j));
  return maxAbs(a) <= maxAbs(x) && maxAbs(x) < Infinity;
}

/** a ← eᴬ, which may overflow. Returns false if A is so large that its rounding errors leave the result no digit. */
export function exponential(ws: Workspace, a: Matrix): boolean {
  if (a.rows === 0) return true;
  return ws.frame(() => {
    // Pivoting keeps the zeros of a triangular matrix only if that is upper triangular.
    const exchanges = ws.reals(a.rows);
    const active = isolateEigenvalues([a], exchanges);
    const d = balance(ws, a);
    const given = clone(ws, a);
    const isSound = scaleAndSquare(ws, a) <= MANY_SQUARINGS || isTriangular(given) || isSteady(ws, given, a);
    unbalance(a, d);
    for (const side of [a, a.t]) undoIsolation(side, active, exchanges);
    return isSound;
  });
}
