// Matrices and tensors whose diagonal forms are known, for the tests and for the comparison with the papers.
import { product } from './blas.js';
import {
  adjoint,
  diagonal,
  directSum,
  fromEntries,
  get,
  minus,
  parts,
  scaled,
  wrap,
  type Dense,
  type Entry,
  type Width,
} from './dense.js';
import { dlarnd, type Iseed } from './dlarnd.js';
import { dlaror } from './dlaror.js';

/** q·diag(values)·qᴴ. */
export const withSpectrum = (q: Dense, value: (i: number) => Entry): Dense =>
  product(q, diagonal(q.rows, q.rows, q.width, value), adjoint(q));

/** Commuting normal matrices with Gaussian eigenvalues, of which `distinct` differ. Real ones are symmetric. */
export function commuting(n: number, count: number, width: Width, iseed: Iseed, distinct: number = n): Dense[] {
  const q = dlaror(n, width, iseed);
  return Array.from({ length: count }, () => {
    const values = Array.from({ length: distinct }, () => dlarnd('normal', iseed, width));
    return withSpectrum(q, (i) => values[i % distinct]);
  });
}

/** Voevodin's commuting pair, which for n > 6 no single rotation brings nearer to diagonal. */
export const voevodin = (n: number, width: Width = 1): Dense[] =>
  [Math.cos, Math.sin].map((wave) =>
    fromEntries(n, n, width, (i, j) => (i === j ? 1 - n / 2 : 1) * wave(((i + j + 2) * Math.PI) / n)),
  );

/** A pair within δ of commuting, on which diagonalizing one and then the other goes round in a circle. */
export const dodoPair = (delta: number, width: Width = 1): Dense[] => {
  const split = diagonal(2, 2, width, (i) => (i === 0 ? 1 - delta : 1 + delta));
  const flip = fromEntries(2, 2, width, (i, j) => i ^ j);
  return [directSum(split, flip), directSum(flip, split)];
};

/** A unitary matrix of blocks [u −v̄; v ū]: a product of reflections, each in a vector and its partner. */
export function unitaryQuaternion(n: number, iseed: Iseed): Dense {
  let q = diagonal(2 * n, 2 * n, 2, () => 1);
  for (let k = 0; k < 2 * n; k++) {
    const x = dlaror(2 * n, 2, iseed);
    const pair = fromEntries(2 * n, 2, 2, (i, j) => {
      const [re, im] = parts(get(x, i ^ j, 0));
      return j === 0 ? [re, im] : i % 2 === 0 ? [-re, im] : [re, -im];
    });
    q = minus(q, scaled(product(q, pair, adjoint(pair)), 2));
  }
  return q;
}

/** Commuting normal quaternion matrices, in their complex form of order 2n. */
export function commutingQuaternions(n: number, count: number, iseed: Iseed, distinct: number = n): Dense[] {
  const q = unitaryQuaternion(n, iseed);
  return Array.from({ length: count }, () => {
    const values = Array.from({ length: distinct }, () => parts(dlarnd('normal', iseed, 2)));
    return withSpectrum(q, (i) => [values[(i >> 1) % distinct][0], (-1) ** i * values[(i >> 1) % distinct][1]]);
  });
}

/** core ×₁ U₁ ×₂ U₂ …, with the first index fastest. Each product also moves its mode to the end. */
export const multiplyModes = (core: Float64Array, factors: Dense[]): Float64Array =>
  factors.reduce((data, u) => adjoint(product(u, wrap(u.cols, u.cols ** (factors.length - 1), 1, data))).data, core);

/** A tensor of order d that orthogonal factors, all the same if it is to be symmetric, turn into diag(values). */
export function diagonalizableTensor(d: number, values: number[], iseed: Iseed, symmetric: boolean): Float64Array {
  const n = values.length;
  const core = new Float64Array(n ** d);
  values.forEach((value, p) => (core[p && (p * (n ** d - 1)) / (n - 1)] = value));
  const first = dlaror(n, 1, iseed);
  return multiplyModes(
    core,
    Array.from({ length: d }, () => (symmetric ? first : dlaror(n, 1, iseed))),
  );
}
