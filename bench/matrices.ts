// Dense matrices for making problems and measuring errors, on Fortran's BLAS and LAPACK alone.
import { invoke } from '../testing/fortran/call.js';
import { fortran } from '../testing/fortran/native.js';
import { diagonal, fromEntries, minus, typed, zeros, type Dense, type Width } from '../testing/matgen/dense.js';

const EPSILON = 2 ** -52;

/** A seeded source of uniform numbers in (0, 1). */
export function uniform(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
}

export function gaussian(rows: number, cols: number, width: Width = 1, seed = 1): Dense {
  const random = uniform(seed);
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  return fromEntries(rows, cols, width, () => (width === 1 ? normal() : [normal(), normal()]));
}

/** The product of `a` and `b`; a `C` in `letters` takes that side's conjugate transpose. */
export function times(a: Dense, b: Dense, [transa, transb] = 'NN'): Dense {
  const [m, k] = transa === 'C' ? [a.cols, a.rows] : [a.rows, a.cols];
  const c = zeros(m, transb === 'C' ? b.rows : b.cols, a.width);
  const [one, zero] = typed(a.width, [1, 0], [Float64Array.of(1, 0), Float64Array.of(0, 0)]);
  const gemm = typed(a.width, fortran.dgemm, fortran.zgemm);
  gemm(transa, transb, m, c.cols, k, one, a.data, a.ld, b.data, b.ld, zero, c.data, c.ld);
  return c;
}

/** The 2-norm; NaN where an entry is not finite. */
export function norm(a: Dense): number {
  if (!a.data.every(Number.isFinite)) return NaN;
  if (a.data.length === 0) return 0;
  const given = { jobz: 'N', m: a.rows, n: a.cols, a: a.data.slice(), lda: a.ld, ldu: 1, ldvt: 1 };
  return invoke(fortran, typed(a.width, 'dgesdd', 'zgesdd'), given).floats.s[0];
}

/** A uniformly distributed orthogonal or unitary matrix: the Q of a Gaussian one, with R's diagonal positive. */
export function haar(n: number, width: Width = 1, seed = 1): Dense {
  const q = gaussian(n, n, width, seed);
  const given = { m: n, n, k: n, a: q.data, lda: q.ld };
  const { tau } = invoke(fortran, typed(width, 'dgeqrf', 'zgeqrf'), given).floats;
  const signs = diagonal(n, n, width, (i) => Math.sign(q.data[i * (n + 1) * width]));
  invoke(fortran, typed(width, 'dorgqr', 'zungqr'), { ...given, tau });
  return times(q, signs);
}

/** ‖product − a‖₂ / ‖a‖₂ in units of ε. */
export function misfit(product: Dense, a: Dense): number {
  return norm(minus(product, a)) / (norm(a) || 1) / EPSILON;
}

/** The worst ‖QᴴQ − I‖₂ in units of ε, or the same of QQᴴ where Q is wide. */
export function unorthogonality(...factors: Dense[]): number {
  const errors = factors.map((q) => {
    const gram = times(q, q, q.rows >= q.cols ? 'CN' : 'NC');
    return (
      norm(
        minus(
          gram,
          diagonal(gram.rows, gram.cols, q.width, () => 1),
        ),
      ) / EPSILON
    );
  });
  return Math.max(0, ...errors);
}
