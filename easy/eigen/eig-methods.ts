// The routes behind `eig`.
import { eberlein, eberleinScratch, INACCURATE } from '../../lib/jacobi/eberlein/eberlein.js';
import type { Operand } from '../../lib/core/matrix.js';
import { Complex, EPSILON, hypot, scaleToUnit } from '../../lib/core/scalars.js';
import type { Strategy } from '../../lib/jacobi/eberlein/norm-reduction.js';
import { axpy, norm, scale } from '../../lib/kernels/index.js';
import { factorGuarded, guardedScratch } from '../../lib/linear/guarded/factorization.js';
import { factorLu, solveLu } from '../../lib/linear/lu.js';
import {
  type Balancing,
  eigenScratch,
  generalizedEigenproblem,
  standardEigenproblem,
} from '../../lib/nonsymmetric/eigen.js';
import { normalEigenproblem } from '../../lib/nonsymmetric/normal.js';
import { conjugate, type Eigenvalue, type Side } from '../../lib/nonsymmetric/spectrum.js';
import { spread } from '../../lib/primitives/dense/columns.js';
import { clone, frobeniusNorm, maxAbs } from '../../lib/primitives/dense/entries.js';
import { exponentOf, timesPower } from '../../lib/primitives/dense/exponents.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { hermitianEigen } from '../../lib/symmetric/eigen.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { requireConverged } from '../base/errors.js';
import { largestAsymmetry } from '../base/hermitian.js';
import { product } from '../base/product.js';
import { compute } from '../base/run.js';
import { Matrix, viewOf } from '../matrix.js';

/** The vectors have any length. */
export type Pairs = { values: Eigenvalue[] } & Partial<Record<Side, Matrix>>;

export interface Wishes {
  readonly sides: Side[];
  readonly balance: boolean;
}

/** The backward error that an eigenpair of B⁻¹·A may have as one of the pencil. */
const PENCIL_TOLERANCE = 1e-10;
/** Beside the norms, an α and a β that are both this small may be what rounding made of 0/0. */
const SUSPECT = 1e-3;

/** A real problem keeps the two parts of a conjugate pair's vector in neighbouring columns. */
function unpack(v: Operand, values: Eigenvalue[]): Matrix {
  if (v.width === 2 || values.every(({ alpha }) => alpha.im === 0)) return copyOf(v);
  const n = v.rows;
  const vectors = new Matrix(n, n, true);
  values.forEach(({ alpha: { im } }, j) => {
    const first = im < 0 ? j - 1 : j;
    for (let i = 0, at = 2 * j * n; i < n; i++, at += 2) {
      vectors.data[at] = v.get(i, first);
      if (im !== 0) vectors.data[at + 1] = Math.sign(im) * v.get(i, first + 1);
    }
  });
  return vectors;
}

const forSides = <T>(sides: Side[], make: (side: Side) => T): Partial<Record<Side, T>> =>
  Object.fromEntries(sides.map((side) => [side, make(side)]));

/** The tridiagonal form keeps the values real, which rounding errors in a Hessenberg form would not. */
function ofHermitian(matrix: Matrix, sides: Side[]): Pairs {
  const n = matrix.rows;
  return compute([matrix], 2 * n * n, (ws, a) => {
    const [values, v] = [new Float64Array(n), sides.length > 0 ? ws.matrix(n, n) : undefined];
    requireConverged('eig', 'the QR iteration', hermitianEigen(ws, tridiagonalQr, a, values, v));
    return {
      values: Array.from(values, (re) => ({ alpha: new Complex(re), beta: 1 })),
      ...forSides(sides, () => copyOf(v!)),
    };
  });
}

export function byQr(matrix: Matrix, { sides, balance }: Wishes): Pairs {
  if (largestAsymmetry(matrix) === 0) return ofHermitian(matrix, sides);
  const n = matrix.rows;
  return compute([matrix], eigenScratch(n, sides.length), (ws, a) => {
    const vectors = forSides(sides, () => ws.matrix(n, n));
    const z = vectors.right ?? vectors.left;
    const normal = z && normalEigenproblem(ws, a, z);
    const { values, info } = normal ?? standardEigenproblem(ws, a, vectors, { scale: balance, independent: true });
    requireConverged('eig', 'the QR iteration', info);
    return { values, ...forSides(sides, (side) => unpack(normal ? z : vectors[side]!, values)) };
  });
}

/** Whether A − λ·B is singular to within rounding at 0, at infinity, and at two points that favour no pencil. */
function isSingularPencil(pair: Matrix[]): boolean {
  const n = pair[0].rows;
  return compute(pair, 2 * n * n + guardedScratch(n), (ws, a, b) => {
    for (const m of [a, b]) normalize(m);
    const isSingular = (ofA: number, ofB: number) =>
      ws.frame(() => {
        const mixture = clone(ws, a);
        scale(ofA, mixture);
        for (let j = 0; j < n; j++) axpy(ofB, b.col(j), mixture.col(j));
        const { singular, rcond } = factorGuarded(ws, mixture, clone(ws, mixture));
        return singular || rcond <= n * ws.precision.roundoff;
      });
    return isSingular(1, Math.LN2) && isSingular(Math.LOG10E, -1) && isSingular(0, 1) && isSingular(1, 0);
  });
}

/** Whether each eigenpair has at most this backward error. */
function solvesPencil(pair: Matrix[], values: Eigenvalue[], vectors: Matrix, side: Side, tolerance: number): boolean {
  const x = viewOf(vectors);
  const views = pair.map((m) => viewOf(vectors.complex ? toComplex(m) : m));
  const [ax, bx] = views.map((m) => viewOf(product(side === 'left' ? m.h : m, x)));
  const [aSize, bSize] = views.map(frobeniusNorm);
  return values.every(({ alpha, beta }, j) => {
    const unit = scaleToUnit(Math.max(alpha.abs, beta));
    const shift = (side === 'left' ? alpha.conj : alpha).scaled(-unit);
    scale(unit * beta, ax.col(j));
    axpy(vectors.complex ? shift : shift.re, bx.col(j), ax.col(j));
    return norm(ax.col(j)) <= tolerance * norm(x.col(j)) * hypot(unit * beta * aSize, shift.abs * bSize);
  });
}

function runQz(pair: Matrix[], { sides, balance }: Wishes): { pairs: Pairs; norms: number[]; isUneven: boolean } {
  const n = pair[0].rows;
  return compute(pair, eigenScratch(n, sides.length, balance), (ws, a, b) => {
    const vectors = forSides(sides, () => ws.matrix(n, n));
    let balancing!: Balancing;
    const { values, info } = generalizedEigenproblem(ws, a, b, vectors, {
      scale: balance && 'norms',
      independent: true,
      onBalanced: (found) => (balancing = found),
    });
    requireConverged('eig', 'the QZ iteration', info);
    const { record, active, norms } = balancing;
    const isUneven = [record.left, record.right].some(
      (factors) => spread(factors.subarray(active.start, active.end)) > 4,
    );
    return { pairs: { values, ...forSides(sides, (side) => unpack(vectors[side]!, values)) }, norms, isUneven };
  });
}

/** Balancing undoes a scaling that both matrices share. Elsewhere it can do harm, which shows in the residuals. */
function runQzGuarded(pair: Matrix[], wishes: Wishes): ReturnType<typeof runQz> {
  const first = runQz(pair, wishes);
  if (!first.isUneven) return first;
  const sides: Side[] = wishes.sides.length > 0 ? wishes.sides : ['right'];
  const { pairs } = sides === wishes.sides ? first : runQz(pair, { ...wishes, sides });
  const tolerance = 10 * pair[0].rows * EPSILON;
  const holds = sides.every((side) => solvesPencil(pair, pairs.values, pairs[side]!, side, tolerance));
  return holds ? first : runQz(pair, { ...wishes, balance: false });
}

export function byQz(first: Matrix, second: Matrix, wishes: Wishes): Pairs {
  const { pairs, norms } = runQzGuarded([first, second], wishes);
  const hasBothUnder = (share: number) =>
    pairs.values.some(({ alpha, beta }) => alpha.abs <= share * norms[0] && beta <= share * norms[1]);
  if (hasBothUnder(0) || (hasBothUnder(SUSPECT) && isSingularPencil([first, second]))) {
    throw new RangeError('eig: a − λ·b is singular for every λ, so its eigenvalues are not defined');
  }
  // The two of a pair have their own denominators, so their ratios are conjugate only to rounding.
  const mirrored = (value: Eigenvalue, j: number) => (value.alpha.im < 0 ? conjugate(pairs.values[j - 1]) : value);
  return first.complex ? pairs : { ...pairs, values: pairs.values.map(mirrored) };
}

export function byEberlein(matrix: Matrix, strategy: Strategy): Required<Omit<Pairs, 'left'>> {
  const n = matrix.rows;
  return compute([matrix], n * n + eberleinScratch(n, matrix.complex ? 2 : 1, strategy.blockSize), (ws, a) => {
    const v = ws.matrix(n, n);
    const { values, info } = eberlein(ws, a, v, strategy);
    if (info === INACCURATE) {
      throw new RangeError("eig: the eigenvectors are too ill-conditioned for Eberlein's method; use 'qr'");
    }
    requireConverged('eig', "Eberlein's method", info);
    return { values, right: unpack(v, values) };
  });
}

/** Eberlein's method takes one matrix, so it gets B⁻¹·A. That magnifies errors by B's condition, hence the check. */
export function byEberleinOnQuotient(first: Matrix, second: Matrix, strategy: Strategy): Pairs {
  const [a, b] = [first, second].map((m) => copyOf(viewOf(m)));
  const [aFactor, bFactor] = [a, b].map((m) => normalize(viewOf(m)));
  const refusal = (fault: string) =>
    new RangeError(`eig: b is ${fault}, and Eberlein's method has to invert it; use 'qr'`);
  const quotient = compute([a, b], 0, (_, x, lu) => {
    const pivots = new Int32Array(a.rows);
    const pivot = factorLu(lu, pivots);
    if (pivot > 0) throw refusal(`singular (pivot ${pivot} is zero)`);
    solveLu(lu, pivots, x);
    return copyOf(x);
  });
  const pairs = maxAbs(viewOf(quotient)) < Infinity ? byEberlein(quotient, strategy) : undefined;
  if (!pairs || !solvesPencil([a, b], pairs.values, pairs.right, 'right', PENCIL_TOLERANCE))
    throw refusal('too ill-conditioned');
  // The ratio of the factors may be out of range where the values are not.
  const restore = (part: number) => timesPower(part, exponentOf(bFactor) - exponentOf(aFactor));
  const values = pairs.values.map(({ alpha }) => ({
    alpha: new Complex(restore(alpha.re), restore(alpha.im)),
    beta: 1,
  }));
  return { ...pairs, values };
}
