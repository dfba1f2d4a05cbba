// A small GSVD and a large CSD, each checked by multiplying its factors out in plain JavaScript.
import { dgeqrf, dorgqr, lastRun } from 'lapack-ts';
import { csd, gsvd, Matrix } from 'lapack-ts/easy';
import { check } from './check.js';
import { noise } from './noise.js';

function fromEntries(rows: number, cols: number, entry: (i: number, j: number) => number): Matrix {
  const data = Float64Array.from({ length: rows * cols }, (_, at) => entry(at % rows, Math.floor(at / rows)));
  return new Matrix(rows, cols, false, data);
}

const fromRows = (rows: number[][]) => fromEntries(rows.length, rows[0].length, (i, j) => rows[i][j]);
const transpose = (a: Matrix) => fromEntries(a.cols, a.rows, (i, j) => a.get(j, i));

function times({ rows, cols: depth, data: a }: Matrix, { cols, data: b }: Matrix): Matrix {
  const c = new Float64Array(rows * cols);
  for (let j = 0; j < cols; j++) {
    for (let k = 0; k < depth; k++) {
      const factor = b[k + j * depth];
      if (factor !== 0) for (let i = 0; i < rows; i++) c[i + j * rows] += a[i + k * rows] * factor;
    }
  }
  return new Matrix(rows, cols, false, c);
}

/** The largest entry of a minus the product of the factors. */
function residual(a: Matrix, ...factors: Matrix[]): number {
  return factors.reduce(times).data.reduce((largest, x, at) => Math.max(largest, Math.abs(x - a.data[at])), 0);
}

function unorthogonality(...factors: Matrix[]): number {
  const identity = (n: number) => fromEntries(n, n, (i, j) => (i === j ? 1 : 0));
  return Math.max(...factors.map((q) => residual(identity(q.cols), transpose(q), q)));
}

/** The Q of a random matrix, by LAPACK's own calling sequence. */
function randomOrthogonal(n: number): Matrix {
  const q = fromEntries(n, n, noise(1));
  const [tau, work, info] = [new Float64Array(n), new Float64Array(n), new Int32Array(1)];
  dgeqrf(n, n, q.data, n, tau, work, n, info);
  dorgqr(n, n, n, q.data, n, tau, work, n, info);
  return q;
}

function handbookGsvd(): void {
  const a = fromRows([
    [1, 2, 3, 1, 5],
    [0, 3, 2, 0, 2],
    [1, 0, 2, 1, 0],
    [0, 2, 3, 0, -1],
    [1, 0, 2, 1, 1],
    [0, 2, 1, 0, 1],
  ]);
  const b = fromRows([
    [1, -2, 2, 1, 1],
    [0, 3, 0, 0, 0],
    [1, -2, 2, 1, 1],
    [0, 2, 0, 0, 0],
    [2, -4, 4, 2, 2],
    [1, 3, 2, 1, 1],
  ]);
  const { u, v, x, c, s, alpha, beta, values, k, l } = gsvd(a, b);

  console.log('The generalized SVD of example 75.11 in the Handbook of Linear Algebra');
  console.log(`k = ${k}, l = ${l}, on the ${lastRun().kernels} kernels`);
  for (const [name, list] of Object.entries({ alpha, beta, 'alpha/beta': values })) {
    console.log(name.padEnd(10), Array.from(list, (value) => value.toFixed(7).padStart(11)).join(''));
  }
  const misses = [1, 1, 0.5788464, 0.1537885].map((printed, i) => Math.abs(alpha[i] - printed));
  check("alpha, from the Handbook's single precision", Math.max(...misses), 1e-6);
  check('residual of A = U C Xᵀ', residual(a, u, c, transpose(x)), 1e-13);
  check('residual of B = V S Xᵀ', residual(b, v, s, transpose(x)), 1e-13);
  check('orthogonality of U and V', unorthogonality(u, v), 1e-14);
}

function largeCsd(n: number): void {
  const x = randomOrthogonal(n);
  const start = performance.now();
  const { u, cs, vt, theta, u1, u2, v1t, v2t } = csd(x, n / 2, n / 2);
  const time = performance.now() - start;

  console.log(`\nThe CS decomposition of a random orthogonal matrix of order ${n}`);
  console.log(`${time.toFixed(0)} ms for a first call, on the ${lastRun().kernels} kernels`);
  console.log(`${theta.length} angles, from ${theta[0].toFixed(7)} to ${theta[theta.length - 1].toFixed(7)}`);
  check('residual of X = U CS Vᵀ', residual(x, u, cs, vt), 1e-13);
  check('orthogonality of the four factors', unorthogonality(u1, u2, v1t, v2t), 1e-13);
}

handbookGsvd();
largeCsd(500);
