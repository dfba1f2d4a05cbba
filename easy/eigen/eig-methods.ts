// The routines behind `eig`. Each method may overwrite its matrices.
import { Complex, hypot } from '../../lib/core/scalars.js';
import { frobeniusNorm, maxAbs } from '../../lib/primitives/dense/entries.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { INACCURATE } from '../../lib/jacobi/eberlein/eberlein.js';
import { axpy, norm } from '../../lib/kernels/index.js';
import { dgeev, zgeev } from '../../routines/nonsymmetric/dgeev.js';
import { dgeevj, zgeevj } from '../../routines/jacobi/dgeevj.js';
import { dgesv, zgesv } from '../../routines/linear/dgesv.js';
import { dggev, zggev } from '../../routines/nonsymmetric/dggev.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { requireConverged } from '../base/errors.js';
import { product } from '../base/product.js';
import { withWork } from '../base/work.js';
import { ld, Matrix, viewOf } from '../matrix.js';

export interface Pairs {
  values: Complex[];
  /** Of any length. */
  vectors: Matrix;
}

/** The backward error that an eigenpair of B⁻¹·A may have as one of the pencil. */
const PENCIL_TOLERANCE = 1e-10;
const NONE = /* @__PURE__ */ new Float64Array(0);

/** The arrays in which the routines leave eigenpairs. A complex routine takes `w`; a real one `wr` and `wi`. */
class Outputs {
  readonly w: Float64Array;
  readonly wr: Float64Array;
  readonly wi: Float64Array;
  readonly v: Matrix;

  constructor({ rows: n, complex }: Matrix) {
    this.w = new Float64Array(2 * n);
    this.wr = this.w.subarray(0, n);
    this.wi = this.w.subarray(n);
    this.v = new Matrix(n, n, complex);
  }

  /** A real routine keeps the two parts of a conjugate pair's vector in neighbouring columns. */
  unpack(): Pairs {
    const { w, wr, wi, v } = this;
    const n = v.rows;
    const values = range(n).map((j) => (v.complex ? new Complex(w[2 * j], w[2 * j + 1]) : new Complex(wr[j], wi[j])));
    if (v.complex || wi.every((im) => im === 0)) return { values, vectors: v };
    const vectors = new Matrix(n, n, true);
    values.forEach(({ im }, j) => {
      const first = im < 0 ? j - 1 : j;
      for (let i = 0, at = 2 * j * n; i < n; i++, at += 2) {
        vectors.data[at] = v.data[i + first * n];
        if (im !== 0) vectors.data[at + 1] = Math.sign(im) * v.data[i + (first + 1) * n];
      }
    });
    return { values, vectors };
  }
}

export function byQr(a: Matrix): Pairs {
  const out = new Outputs(a);
  const head = ['N', 'V', a.rows, a.data, ld(a)] as const;
  const vectors = [NONE, 1, out.v.data, ld(a)] as const;
  const info = withWork(
    a.complex,
    ({ work, lwork, rwork, info }) =>
      a.complex
        ? zgeev(...head, out.w, ...vectors, work, lwork, rwork, info)
        : dgeev(...head, out.wr, out.wi, ...vectors, work, lwork, info),
    { rwork: 2 * a.rows },
  );
  requireConverged('eig', 'the QR iteration', info);
  return out.unpack();
}

export function byQz(a: Matrix, b: Matrix): Pairs {
  const out = new Outputs(a);
  const beta = new Matrix(a.rows, 1, a.complex);
  const head = ['N', 'V', a.rows, a.data, ld(a), b.data, ld(b)] as const;
  const rest = [beta.data, NONE, 1, out.v.data, ld(a)] as const;
  const info = withWork(
    a.complex,
    ({ work, lwork, rwork, info }) =>
      a.complex
        ? zggev(...head, out.w, ...rest, work, lwork, rwork, info)
        : dggev(...head, out.wr, out.wi, ...rest, work, lwork, info),
    { rwork: 8 * a.rows },
  );
  requireConverged('eig', 'the QZ iteration', info);
  const { values, vectors } = out.unpack();
  const ratio = (alpha: Complex, j: number) => {
    const denominator = beta.get(j, 0);
    if (denominator !== 0) return new Complex(alpha.re / denominator, alpha.im / denominator);
    if (alpha.abs !== 0) return new Complex(Infinity);
    throw new RangeError('eig: a − λ·b is singular for every λ, so its eigenvalues are not defined');
  };
  const ratios = values.map(ratio);
  // The two of a pair have their own denominators, so their ratios are conjugate only to rounding.
  return { values: ratios.map((value, j) => (!a.complex && value.im < 0 ? ratios[j - 1].conj : value)), vectors };
}

export function byEberlein(a: Matrix, blockSize: number): Pairs {
  const out = new Outputs(a);
  const head = ['V', a.rows, blockSize, a.data, ld(a)] as const;
  const rest = [out.v.data, ld(a), new Int32Array(1)] as const;
  const info = withWork(a.complex, ({ work, lwork, info }) =>
    a.complex
      ? zgeevj(...head, out.w, ...rest, work, lwork, info)
      : dgeevj(...head, out.wr, out.wi, ...rest, work, lwork, info),
  );
  if (info === INACCURATE)
    throw new RangeError("eig: the eigenvectors are too ill-conditioned for Eberlein's method; use 'qr'");
  requireConverged('eig', "Eberlein's method", info);
  return out.unpack();
}

function solvesPencil(a: Matrix, b: Matrix, { values, vectors }: Pairs): boolean {
  const [ax, bx] = [a, b].map((m) => viewOf(product(viewOf(toComplex(m)), viewOf(toComplex(vectors)))));
  const [aSize, bSize] = [a, b].map((m) => frobeniusNorm(viewOf(m)));
  return values.every((value, j) => {
    axpy(value.scaled(-1), bx.col(j), ax.col(j));
    return norm(ax.col(j)) <= PENCIL_TOLERANCE * hypot(aSize, value.abs * bSize);
  });
}

/** Eberlein's method takes one matrix, so it gets B⁻¹·A. That magnifies errors by B's condition, hence the check. */
export function byEberleinOnQuotient(a: Matrix, b: Matrix, blockSize: number): Pairs {
  const [aFactor, bFactor] = [a, b].map((m) => normalize(viewOf(m)));
  const [quotient, lu] = [a, b].map((m) => copyOf(viewOf(m)));
  const n = a.rows;
  const pivot = (a.complex ? zgesv : dgesv)(
    n,
    n,
    lu.data,
    ld(b),
    new Int32Array(n),
    quotient.data,
    ld(a),
    new Int32Array(1),
  );
  const refusal = (fault: string) =>
    new RangeError(`eig: b is ${fault}, and Eberlein's method has to invert it; use 'qr'`);
  if (pivot > 0) throw refusal(`singular (pivot ${pivot} is zero)`);
  const pairs = maxAbs(viewOf(quotient)) < Infinity ? byEberlein(quotient, blockSize) : undefined;
  if (!pairs || !solvesPencil(a, b, pairs)) throw refusal('too ill-conditioned');
  // In two halves, since the ratio of the factors may be out of range where the values are not.
  const exponent = Math.round(Math.log2(bFactor) - Math.log2(aFactor));
  const [half, rest] = [2 ** (exponent >> 1), 2 ** (exponent - (exponent >> 1))];
  return { ...pairs, values: pairs.values.map((value) => value.scaled(half).scaled(rest)) };
}
