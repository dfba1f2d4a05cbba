// The routes to a GSVD. Each overwrites A and B, and gives the factors in the routines' order.
import { BROKEN } from '../lib/jacobi/hermitian/convergence.js';
import { EPSILON, SAFE_MIN } from '../lib/core/scalars.js';
import { oneNorm } from '../lib/primitives/dense/entries.js';
import { equilibrateColumns } from '../lib/primitives/dense/exponents.js';
import { dggsvd3, zggsvd3 } from '../routines/svd/dggsvd3.js';
import { dggsvj, zggsvj } from '../routines/jacobi/dggsvj.js';
import { dggsvp3, zggsvp3 } from '../routines/svd/dggsvp3.js';
import { dtgcsd, ztgcsd } from '../routines/svd/dtgcsd.js';
import { dtgsja, ztgsja } from '../routines/svd/dtgsja.js';
import { copyOf, place } from './base/assemble.js';
import { failure, requireConverged } from './base/errors.js';
import { multiplyByTriangleAdjoint, product } from './base/product.js';
import { withWork } from './base/work.js';
import type { Gsvd } from './gsvd.js';
import { ld, Matrix, viewOf } from './matrix.js';

export type Factors = Omit<Gsvd, 'c' | 's' | 'values'>;

/** The arrays that the routines share. */
function allocate(a: Matrix, b: Matrix) {
  const [u, v, q] = [a.rows, b.rows, a.cols].map((order) => new Matrix(order, order, a.complex));
  const [alpha, beta] = [new Float64Array(a.cols), new Float64Array(a.cols)];
  const [k, l] = [new Int32Array(1), new Int32Array(1)];
  const pairArgs = [a.data, ld(a), b.data, ld(b)] as const;
  const factorArgs = [u.data, ld(u), v.data, ld(v), q.data, ld(q)] as const;
  return { a, b, u, v, q, alpha, beta, k, l, pairArgs, factorArgs };
}

type State = ReturnType<typeof allocate>;
type Tolerances = readonly [tola: number, tolb: number];

/** R lies at the right of A, and any rows for which A has no room lie in B. */
function triangle({ a, b, k: [k], l: [l] }: State): Matrix {
  const r = new Matrix(k + l, k + l, a.complex);
  const inA = Math.min(a.rows, k + l);
  place(viewOf(a).block(0, a.cols - k - l, inA), r, 0, 0);
  place(viewOf(b).block(inA - k, b.cols - k - l + inA, k + l - inA), r, inA, inA);
  return r;
}

/** X = Q·[0 R]ᴴ, with the triangular R that the routines left, unless a full one is given. */
function factors(state: State, full?: Matrix): Factors {
  const { a, u, v, q, alpha, beta } = state;
  const [k, l] = [state.k[0], state.l[0]];
  const basis = viewOf(q).columns(q.cols - k - l);
  if (full) return { u, v, x: product(basis, viewOf(full).h), alpha, beta, k, l };
  const r = a.rows >= k + l ? viewOf(a).block(0, a.cols - k - l, k + l) : viewOf(triangle(state));
  const x = basis.cols === q.cols ? q : copyOf(basis);
  multiplyByTriangleAdjoint(x, r);
  return { u, v, x, alpha, beta, k, l };
}

export function byDriver(a: Matrix, b: Matrix): Factors {
  const state = allocate(a, b);
  const { k, l, alpha, beta, pairArgs, factorArgs } = state;
  const args = ['U', 'V', 'Q', a.rows, a.cols, b.rows, k, l, ...pairArgs, alpha, beta, ...factorArgs] as const;
  const info = withWork(
    a.complex,
    (w) =>
      a.complex
        ? zggsvd3(...args, w.work, w.lwork, w.rwork, w.iwork, w.info)
        : dggsvd3(...args, w.work, w.lwork, w.iwork, w.info),
    { rwork: 2 * a.cols, iwork: a.cols },
  );
  requireConverged('gsvd', a.complex ? 'zggsvd3' : 'dggsvd3', info);
  return factors(state);
}

/** The size of rounding errors in a matrix, as `dggsvd3` takes it to settle the ranks. */
const noise = (a: Matrix) =>
  Math.max(a.rows, a.cols) * EPSILON * Math.min(Number.MAX_VALUE, Math.max(oneNorm(viewOf(a)), SAFE_MIN));

function triangularize(a: Matrix, b: Matrix, tolerances: Tolerances): State {
  const state = allocate(a, b);
  const { k, l, pairArgs, factorArgs } = state;
  const tau = new Matrix(a.cols, 1, a.complex).data;
  const args = ['U', 'V', 'Q', a.rows, b.rows, a.cols, ...pairArgs, ...tolerances, k, l, ...factorArgs] as const;
  withWork(
    a.complex,
    (w) =>
      a.complex
        ? zggsvp3(...args, w.iwork, w.rwork, tau, w.work, w.lwork, w.info)
        : dggsvp3(...args, w.iwork, tau, w.work, w.lwork, w.info),
    { rwork: 2 * a.cols, iwork: a.cols },
  );
  return state;
}

function inTwoStages(a: Matrix, b: Matrix, method: string, secondStage: typeof dtgsja): Factors {
  const tolerances = [noise(a), noise(b)] as const;
  const state = triangularize(a, b, tolerances);
  const { k, l, alpha, beta, pairArgs, factorArgs } = state;
  const args = [a.rows, b.rows, a.cols, k[0], l[0], ...pairArgs, ...tolerances, alpha, beta, ...factorArgs] as const;
  const work = new Matrix(a.cols, 2, a.complex).data;
  requireConverged('gsvd', method, secondStage('U', 'V', 'Q', ...args, work, new Int32Array(1), new Int32Array(1)));
  return factors(state);
}

export const byKogbetliantz = (a: Matrix, b: Matrix): Factors =>
  inTwoStages(a, b, "Kogbetliantz's method", a.complex ? ztgsja : dtgsja);

export const byCsd = (a: Matrix, b: Matrix): Factors =>
  inTwoStages(a, b, 'the CS decomposition', a.complex ? ztgcsd : dtgcsd);

/** Pointwise or blocked. */
type Form = 'P' | 'B';

/** Hari–Zimmermann on the last l columns of the triangular pair. If that fails, it returns the routine's `info`. */
function finishByHariZimmermann(state: State, form: Form): Factors | number {
  const { a, b, u, v, alpha, beta } = state;
  const [n, k, l] = [a.cols, state.k[0], state.l[0]];
  const rows = Math.min(l, a.rows - k);
  const f = copyOf(viewOf(a).block(k, n - l, rows));
  const g = copyOf(viewOf(b).block(0, n - l, l));
  const x = new Matrix(l, l, a.complex);
  const values = [alpha.fill(1, 0, k).subarray(k), beta.subarray(k)] as const;
  const pair = [rows, l, l, f.data, ld(f), g.data, ld(g)] as const;
  const args = ['X', form, ...pair, ...values, x.data, ld(x), new Int32Array(1)] as const;
  const info = withWork(a.complex, (w) => (a.complex ? zggsvj : dggsvj)(...args, w.work, w.lwork, w.info));
  if (info !== 0) return info;
  place(viewOf(product(viewOf(u).columns(k, rows), viewOf(f).columns(0, rows))), u, 0, k);
  place(viewOf(product(viewOf(v).columns(0, l), viewOf(g))), v, 0, 0);
  const r = triangle(state);
  place(viewOf(x).h, r, k, k);
  return factors(state, r);
}

/** The numerical rank of B once its columns are of one size. */
function scaledRank(b: Matrix): number {
  const scaled = copyOf(viewOf(b));
  equilibrateColumns(viewOf(scaled));
  return triangularize(new Matrix(0, b.cols, b.complex), scaled, [0, noise(scaled)]).l[0];
}

export function byHariZimmermann(a: Matrix, b: Matrix, form: Form): Factors {
  const reduce = (tolb: number) => triangularize(copyOf(viewOf(a)), copyOf(viewOf(b)), [noise(a), tolb]);
  const cut = reduce(noise(b));
  // Columns that are merely small, and not dependent, cost the method nothing, so it first gets B with those left in.
  const hasSmallColumns = cut.l[0] < Math.min(b.rows, b.cols) && scaledRank(b) > cut.l[0];
  const uncut = hasSmallColumns ? finishByHariZimmermann(reduce(0), form) : undefined;
  const result = typeof uncut === 'object' ? uncut : finishByHariZimmermann(cut, form);
  if (typeof result !== 'number') return result;
  if (result !== BROKEN) throw failure('gsvd', 'the Hari–Zimmermann method', result);
  throw new RangeError("gsvd: b is too ill-conditioned for the Hari–Zimmermann method; use 'csd'");
}
