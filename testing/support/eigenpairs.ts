// Hard matrices for the nonsymmetric eigenproblems, and the measure of an eigenpair.
import { norm1, product } from '../matgen/blas.js';
import { adjoint, diagonal, fromEntries, get, minus, parts, scaled, type Dense, type Width } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { gaussian, seeded } from './matrices.js';
import type { Result } from './run.js';

type Maker = (n: number, width: Width, seed: number) => Dense;

const byEntry =
  (entry: (i: number, j: number, n: number) => number): Maker =>
  (n, width) =>
    fromEntries(n, n, width, (i, j) => entry(i, j, n));

/** A Gaussian matrix with each entry weighted. */
const weighted =
  (weight: (i: number, j: number, n: number, sample: number) => number): Maker =>
  (n, width, seed) => {
    const [a, samples] = [gaussian(n, n, width, seed), gaussian(n, n, 1, seed + 1).data];
    return fromEntries(n, n, width, (i, j) => {
      const [re, im] = parts(get(a, i, j));
      const factor = weight(i, j, n, samples[i + j * n]);
      return [re * factor, im * factor];
    });
  };

const disguised =
  (make: Maker): Maker =>
  (n, width, seed) => {
    const q = dlaror(n, width, seeded(seed));
    return product(q, make(n, width, seed), adjoint(q));
  };

const nilpotent = byEntry((i, j) => Number(i === j + 1));

export const KINDS: Record<string, Maker> = {
  gaussian: weighted(() => 1),
  zero: byEntry(() => 0),
  identity: byEntry((i, j) => Number(i === j)),
  ones: byEntry(() => 1),
  nilpotent,
  'nilpotent in disguise': disguised(nilpotent),
  'Jordan blocks in disguise': disguised(byEntry((i, j) => Number(i === j || (j === i + 1 && j % 3 > 0)))),
  'defective conjugate pairs': byEntry((i, j) => (j === (i ^ 1) ? j - i : Number(j === i + 2))),
  'cyclic shift': byEntry((i, j, n) => Number(i === (j + 1) % n)),
  'nearly nilpotent': byEntry((i, j, n) => (i === j + 1 ? 1 : i === 0 && j === n - 1 ? 1e-30 : 0)),
  'weakly coupled exchanges': byEntry((i, j) => (j === (i ^ 1) ? 1 : Math.abs(i - j) === 1 ? 1e-9 * (j - i) : 0)),
  'skew tridiagonal': byEntry((i, j) => (Math.abs(i - j) === 1 ? j - i : 0)),
  orthogonal: (n, width, seed) => dlaror(n, width, seeded(seed)),
  'low rank': (n, width, seed) => product(gaussian(n, n >> 1, width, seed), gaussian(n >> 1, n, width, seed + 1)),
  sparse: weighted((_i, _j, _n, sample) => Number(sample > 1)),
  graded: weighted((i, j, n) => 10 ** ((-20 * (i + j)) / n)),
  'badly scaled': weighted((i, j, n) => 10 ** ((30 * (i - j)) / n)),
  'nearly triangular': weighted((i, j) => (i <= j ? 1 : 1e-30)),
  'wildly scaled': weighted((_i, _j, _n, sample) => 10 ** (12 * sample)),
};

export interface Pair {
  alpha: readonly [re: number, im: number];
  beta: number;
}

/** The eigenvalues that any of the routines wrote. */
export function eigenvaluesOf({ floats }: Pick<Result, 'floats'>): Pair[] {
  const whole = floats.w ?? floats.alpha;
  const [re, im] = [floats.wr ?? floats.alphar, floats.wi ?? floats.alphai];
  return Array.from({ length: whole ? whole.length / 2 : re.length }, (_, k) => ({
    alpha: whole ? [whole[2 * k], whole[2 * k + 1]] : [re[k], im[k]],
    beta: floats.beta?.[whole ? 2 * k : k] ?? 1,
  }));
}

export const toComplex = (a: Dense): Dense => fromEntries(a.rows, a.cols, 2, (i, j) => get(a, i, j));

/** Eigenvectors as a complex matrix, with a real problem's conjugate pairs written out. */
export function unpack(vectors: Dense, values: Pair[]): Dense {
  if (vectors.width === 2) return vectors;
  const at = (i: number, j: number) => vectors.data[i + j * vectors.ld];
  return fromEntries(vectors.rows, vectors.cols, 2, (i, j) => {
    const im = values[j].alpha[1];
    return im === 0 ? at(i, j) : im > 0 ? [at(i, j), at(i, j + 1)] : [at(i, j - 1), -at(i, j)];
  });
}

/** The worst ‖β·A·x − α·B·x‖ / ((β·‖A‖ + |α|·‖B‖)·‖x‖·ε) of the unpacked vectors, or the same on the left. */
export function eigenResidual(side: 'left' | 'right', a: Dense, b: Dense, values: Pair[], x: Dense): number {
  const [aNorm, bNorm] = [a, b].map((m) => norm1(m) || 1);
  const image = (m: Dense, size: number) => product(toComplex(scaled(side === 'left' ? adjoint(m) : m, 1 / size)), x);
  const weights = values.map(({ alpha: [re, im], beta }) => {
    const size = Math.hypot(re, im) / aNorm + beta / bNorm || 1;
    return { alpha: [re / aNorm / size, ((side === 'left' ? -1 : 1) * im) / aNorm / size], beta: beta / bNorm / size };
  });
  const n = values.length;
  const betas = diagonal(n, n, 2, (k) => weights[k].beta);
  const alphas = diagonal(n, n, 2, (k) => weights[k].alpha as [number, number]);
  const residuals = minus(product(image(a, aNorm), betas), product(image(b, bNorm), alphas));
  const column = (m: Dense, j: number) => norm1({ ...m, cols: 1, data: m.data.subarray(2 * j * m.ld) });
  return Math.max(0, ...values.map((_, j) => column(residuals, j) / column(x, j) / 2 ** -52));
}
