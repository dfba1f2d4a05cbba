// The middle factors of the decompositions, assembled from what the routines return.
import { diagonal, fromEntries, get, offset, zeros, type Dense, type Width } from './dense.js';

/** The middle factor of the CS decomposition, in the layout and with the default signs of dorcsd. */
export function csdMiddle(m: number, p: number, q: number, width: Width, theta: ArrayLike<number>): Dense {
  const r = theta.length;
  const middle = zeros(m, m, width);
  const set = (i: number, j: number, value: number) => (middle.data[offset(middle, i, j)] = value);
  const [ones11, ones22] = [Math.min(p, q) - r, Math.min(m - p, m - q) - r];
  for (let i = 0; i < ones11; i++) set(i, i, 1);
  for (let i = 0; i < ones22; i++) set(p + i, q + i, 1);
  for (let i = 1; i <= Math.min(p, m - q) - r; i++) set(p - i, m - i, -1);
  for (let i = 1; i <= Math.min(m - p, q) - r; i++) set(m - i, q - i, 1);
  for (let i = 0; i < r; i++) {
    set(ones11 + i, ones11 + i, Math.cos(theta[i]));
    set(ones11 + i, q + ones22 + i, -Math.sin(theta[i]));
    set(p + ones22 + i, ones11 + i, Math.sin(theta[i]));
    set(p + ones22 + i, q + ones22 + i, Math.cos(theta[i]));
  }
  return middle;
}

/** What dggsvd3 leaves, but for U, V and Q. */
export interface GsvdOutput {
  a: Dense;
  b: Dense;
  k: number;
  l: number;
  alpha: Float64Array;
  beta: Float64Array;
}

/** The factors of UᴴAQ = C·[0 R] and VᴴBQ = S·[0 R]; `r` includes the zero block. */
export function gsvdMiddle({ a, b, k, l, alpha, beta }: GsvdOutput): { c: Dense; s: Dense; r: Dense } {
  const { rows: m, cols: n, width } = a;
  return {
    c: diagonal(m, k + l, width, (i) => alpha[i]),
    s: fromEntries(b.rows, k + l, width, (i, j) => (j === i + k ? beta[j] : 0)),
    r: fromEntries(k + l, n, width, (i, j) => (j < n - k - l + i ? 0 : i < m ? get(a, i, j) : get(b, i - k, j))),
  };
}

export function bidiagonal(uplo: 'U' | 'L', d: ArrayLike<number>, e: ArrayLike<number>, width: Width): Dense {
  const side = uplo === 'U' ? 1 : -1;
  return fromEntries(d.length, d.length, width, (i, j) => (i === j ? d[i] : j - i === side ? e[Math.min(i, j)] : 0));
}
