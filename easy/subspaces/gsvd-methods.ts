// The routes to a GSVD in the form A = U·C·Xᴴ, B = V·S·Xᴴ.
import type { Matrix as View } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { decomposePair, type GsvdMethod, gsvdScratch } from '../../lib/gsvd/decompose.js';
import { reductionScratch, triangularizePair, triangularizeToRank } from '../../lib/gsvd/preprocess.js';
import type { Pair, Plan, Ranks, Shape, Tolerances } from '../../lib/gsvd/types.js';
import { hariZimmermannGsvd, type Variant } from '../../lib/jacobi/hari-zimmermann/gsvd.js';
import { BROKEN } from '../../lib/jacobi/hermitian/convergence.js';
import { copy, gemm } from '../../lib/kernels/index.js';
import { clone, oneNorm } from '../../lib/primitives/dense/entries.js';
import { equilibrateColumns } from '../../lib/primitives/dense/exponents.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { multiplyRight } from '../../lib/primitives/dense/products.js';
import { multiplyTriangular } from '../../lib/primitives/triangular/multiply.js';
import { pickColumns } from '../base/assemble.js';
import { failure, requireConverged } from '../base/errors.js';
import { compute } from '../base/run.js';
import type { Matrix } from '../matrix.js';

export type Factors = Ranks & Record<'u' | 'v' | 'x', Matrix> & Record<'alpha' | 'beta', Float64Array>;

type FullPair = Pair & Record<'u' | 'v' | 'q', View>;

function shapeOf(a: Matrix, b: Matrix): Shape {
  return { m: a.rows, n: a.cols, p: b.rows, width: a.complex ? 2 : 1, wanted: { u: true, v: true, q: true } };
}

/** Runs an algorithm on a copy of the pair, with room for the factors, α and β. */
function onPair<T>(
  a: Matrix,
  b: Matrix,
  scratch: number,
  algorithm: (ws: Workspace, pair: FullPair, alpha: Float64Array, beta: Float64Array) => T,
): T {
  return compute([a, b], a.rows ** 2 + b.rows ** 2 + a.cols ** 2 + scratch, (ws, a, b) => {
    const [u, v, q] = [a.rows, b.rows, a.cols].map((order) => ws.uncleared(order, order));
    return algorithm(ws, { a, b, u, v, q }, ws.reals(a.cols), ws.reals(a.cols));
  });
}

/** Takes the results out, by descending α/β. The sort is stable, so the first k, and those past row m, keep their places. */
function sorted({ u, v }: FullPair, x: View, alpha: Float64Array, beta: Float64Array, { k, l }: Ranks): Factors {
  const order = range(k + l).sort((i, j) => alpha[j] / beta[j] - alpha[i] / beta[i] || 0);
  const columns = (a: View, first: number) =>
    pickColumns(
      a,
      range(a.cols).map((j) => (first + j < k + l ? order[first + j] - first : j)),
    );
  const values = (list: Float64Array) => new Float64Array(k + l).map((_, j) => list[order[j]]);
  return { u: columns(u, 0), v: columns(v, k), x: columns(x, 0), alpha: values(alpha), beta: values(beta), k, l };
}

/** R lies at the right of A, and any rows for which A has no room lie in B. */
function triangle(ws: Workspace, { a, b }: Pair, { k, l }: Ranks): View {
  const first = a.cols - k - l;
  if (a.rows >= k + l) return a.block(0, first, k + l);
  const r = ws.matrix(k + l, k + l);
  copy(a.columns(first), r.block(0, 0, a.rows));
  copy(b.block(a.rows - k, first + a.rows, k + l - a.rows), r.block(a.rows, a.rows));
  return r;
}

/** As `dggsvd3` goes, but with this `method` for the second stage, if there is one. */
export function byTriangles(a: Matrix, b: Matrix, plan: Plan, method?: GsvdMethod): Factors {
  const forX = Math.min(a.cols, a.rows + b.rows) * a.cols;
  return onPair(a, b, Math.max(gsvdScratch(shapeOf(a, b), plan), 2 * forX), (ws, pair, alpha, beta) => {
    const found = ws.frame(() => decomposePair(ws, pair, plan, alpha, beta, method));
    requireConverged('gsvd', method === 'kogbetliantz' ? "Kogbetliantz's method" : 'the CS decomposition', found.info);
    const x = pair.q.columns(a.cols - found.k - found.l);
    multiplyTriangular(ws, 'upper', triangle(ws, pair, found).conj, x.t);
    return sorted(pair, x, alpha, beta, found);
  });
}

/** Hari–Zimmermann on the last l columns of the triangular pair. If that fails, it returns the method's `info`. */
function tryHariZimmermann(a: Matrix, b: Matrix, tolerances: Tolerances, variant: Variant): Factors | number {
  const { kept, passing } = reductionScratch(shapeOf(a, b), false);
  const scratch = kept + passing + 14 * Math.min(b.rows, b.cols) ** 2;
  return onPair(a, b, scratch, (ws, pair, alpha, beta) => {
    // With no tolerance for B, the stack has no rank to go by.
    const reduce = tolerances.b > 0 ? triangularizeToRank : triangularizePair;
    const { k, l, finish } = reduce(ws, pair, { tolerances, graded: false });
    const [first, rows] = [a.cols - l, Math.min(l, a.rows - k)];
    const [f, g] = [clone(ws, pair.a.block(k, first, rows)), pair.v.block(0, 0, l, l)];
    copy(pair.b.block(0, first, l), g);
    const x = ws.matrix(l, l);
    const values = { alpha: alpha.fill(1, 0, k).subarray(k, k + l), beta: beta.subarray(k, k + l) };
    const { info } = ws.frame(() => hariZimmermannGsvd(ws, { a: f, b: g, ...values, x }, variant));
    if (info !== 0) return info;
    copy(f.columns(0, rows), pair.u.block(k, k, rows, rows));
    finish();
    // R is [A12 A13; 0 xᴴ].
    const basis = pair.q.columns(first - k);
    gemm(1, clone(ws, basis), pair.a.block(0, first - k, k).h, 0, basis.columns(0, k));
    multiplyRight(ws, basis.columns(k), x);
    return sorted(pair, basis, alpha, beta, { k, l });
  });
}

/** Whether B gains in numerical rank once its columns are of one size. */
function hasSmallColumns(b: Matrix, tolerances: Tolerances): boolean {
  return compute([b], 3 * b.rows * b.cols, (ws, b) => {
    const a = b.block(0, 0, 0);
    const rank = (b: View, tolerances: Tolerances) => triangularizePair(ws, { a, b }, { tolerances, graded: false }).l;
    const plain = rank(clone(ws, b), tolerances);
    if (plain === Math.min(b.rows, b.cols)) return false;
    const share = tolerances.b / oneNorm(b);
    equilibrateColumns(b);
    return rank(b, { a: 0, b: share * oneNorm(b) }) > plain;
  });
}

export function byHariZimmermann(a: Matrix, b: Matrix, { tolerances }: Plan, variant: Variant): Factors {
  // Columns that are merely small, and not dependent, cost the method nothing, so it first gets B with those left in.
  const uncut = hasSmallColumns(b, tolerances) && tryHariZimmermann(a, b, { ...tolerances, b: 0 }, variant);
  const result = typeof uncut === 'object' ? uncut : tryHariZimmermann(a, b, tolerances, variant);
  if (typeof result !== 'number') return result;
  if (result !== BROKEN) throw failure('gsvd', 'the Hari–Zimmermann method', result);
  throw new RangeError("gsvd: b is too ill-conditioned for the Hari–Zimmermann method; use 'csd'");
}
