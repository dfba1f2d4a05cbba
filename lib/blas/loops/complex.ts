// Level 2 on complex entries, in groups of two columns. `MatrixLoops` says what each loop does. Here i counts numbers,
// two to an entry, and a name that ends in r or i is a real or an imaginary part.
import { Complex } from '../../core/scalars.js';
import type { Layout, MatrixLoops, Pass, Vectors } from '../layout.js';

/** The parts of α times entry j of z, whose imaginary part is taken with `sign`. */
const timesRe = (v: Vectors, z: Float64Array, j: number, sign: number) => v.re * z[2 * j] - sign * v.im * z[2 * j + 1];
const timesIm = (v: Vectors, z: Float64Array, j: number, sign: number) => v.im * z[2 * j] + sign * v.re * z[2 * j + 1];

/** y[j] += α·s. */
function addSum({ y, re, im }: Vectors, j: number, sr: number, si: number): void {
  y[2 * j] += re * sr - im * si;
  y[2 * j + 1] += re * si + im * sr;
}

const product: Pass = {
  ragged(a, v, left, right, from, to) {
    const { data } = a, { x, y } = v;
    for (let j = left; j < right; j++) {
      const p = 2 * a.top(j), tr = timesRe(v, x, j, 1), ti = timesIm(v, x, j, 1);
      for (let i = 2 * a.first(j, from), end = 2 * a.end(j, to); i < end; i += 2) {
        const ar = data[p + i], ai = data[p + i + 1];
        y[i] += tr * ar - ti * ai;
        y[i + 1] += tr * ai + ti * ar;
      }
    }
  },
  group(a, v, j, from, to) {
    const { data } = a, { x, y } = v;
    const p = 2 * a.top(j), tr = timesRe(v, x, j, 1), ti = timesIm(v, x, j, 1);
    const q = 2 * a.top(j + 1), ur = timesRe(v, x, j + 1, 1), ui = timesIm(v, x, j + 1, 1);
    for (let i = 2 * from, end = 2 * to; i < end; i += 2) {
      const ar = data[p + i], ai = data[p + i + 1], br = data[q + i], bi = data[q + i + 1];
      y[i] += tr * ar - ti * ai + (ur * br - ui * bi);
      y[i + 1] += tr * ai + ti * ar + (ur * bi + ui * br);
    }
  },
};

// A conjugated column is served by conjugating x, and then the sum.
const transposed: Pass = {
  ragged(a, v, left, right, from, to) {
    const { data } = a, { x, sign } = v;
    for (let j = left; j < right; j++) {
      let sr = 0, si = 0;
      for (let i = 2 * a.first(j, from), end = 2 * a.end(j, to), p = 2 * a.top(j); i < end; i += 2) {
        const ar = data[p + i], ai = data[p + i + 1], xr = x[i], xi = sign * x[i + 1];
        sr += ar * xr - ai * xi;
        si += ar * xi + ai * xr;
      }
      addSum(v, j, sr, sign * si);
    }
  },
  group(a, v, j, from, to) {
    const { data } = a, { x, sign } = v;
    const p = 2 * a.top(j), q = 2 * a.top(j + 1);
    let sr = 0, si = 0, tr = 0, ti = 0;
    for (let i = 2 * from, end = 2 * to; i < end; i += 2) {
      const ar = data[p + i], ai = data[p + i + 1], br = data[q + i], bi = data[q + i + 1], xr = x[i], xi = sign * x[i + 1];
      sr += ar * xr - ai * xi;
      si += ar * xi + ai * xr;
      tr += br * xr - bi * xi;
      ti += br * xi + bi * xr;
    }
    addSum(v, j, sr, sign * si);
    addSum(v, j + 1, tr, sign * ti);
  },
};

const mirrored: Pass = {
  ragged(a, v, left, right, from, to) {
    const { data } = a, { x, y } = v;
    for (let j = left; j < right; j++) {
      const p = 2 * a.top(j), tr = timesRe(v, x, j, 1), ti = timesIm(v, x, j, 1);
      let sr = 0, si = 0;
      for (let i = 2 * a.first(j, from), end = 2 * a.end(j, to); i < end; i += 2) {
        const ar = data[p + i], ai = data[p + i + 1], xr = x[i], xi = x[i + 1];
        sr += ar * xr + ai * xi;
        si += ar * xi - ai * xr;
        y[i] += tr * ar - ti * ai;
        y[i + 1] += tr * ai + ti * ar;
      }
      addSum(v, j, sr, si);
    }
  },
  group(a, v, j, from, to) {
    const { data } = a, { x, y } = v;
    const p = 2 * a.top(j), tr = timesRe(v, x, j, 1), ti = timesIm(v, x, j, 1);
    const q = 2 * a.top(j + 1), ur = timesRe(v, x, j + 1, 1), ui = timesIm(v, x, j + 1, 1);
    let sr = 0, si = 0, wr = 0, wi = 0;
    for (let i = 2 * from, end = 2 * to; i < end; i += 2) {
      const ar = data[p + i], ai = data[p + i + 1], br = data[q + i], bi = data[q + i + 1], xr = x[i], xi = x[i + 1];
      sr += ar * xr + ai * xi;
      si += ar * xi - ai * xr;
      wr += br * xr + bi * xi;
      wi += br * xi - bi * xr;
      y[i] += tr * ar - ti * ai + (ur * br - ui * bi);
      y[i + 1] += tr * ai + ti * ar + (ur * bi + ui * br);
    }
    addSum(v, j, sr, si);
    addSum(v, j + 1, wr, wi);
  },
};

const rankOne: Pass = {
  ragged(a, v, left, right, from, to) {
    const { data } = a, { x, y, sign } = v;
    for (let j = left; j < right; j++) {
      const p = 2 * a.top(j), tr = timesRe(v, y, j, sign), ti = timesIm(v, y, j, sign);
      for (let i = 2 * a.first(j, from), end = 2 * a.end(j, to); i < end; i += 2) {
        const xr = x[i], xi = x[i + 1];
        data[p + i] += tr * xr - ti * xi;
        data[p + i + 1] += tr * xi + ti * xr;
      }
    }
  },
  group(a, v, j, from, to) {
    const { data } = a, { x, y, sign } = v;
    const p = 2 * a.top(j), tr = timesRe(v, y, j, sign), ti = timesIm(v, y, j, sign);
    const q = 2 * a.top(j + 1), ur = timesRe(v, y, j + 1, sign), ui = timesIm(v, y, j + 1, sign);
    for (let i = 2 * from, end = 2 * to; i < end; i += 2) {
      const xr = x[i], xi = x[i + 1];
      data[p + i] += tr * xr - ti * xi;
      data[p + i + 1] += tr * xi + ti * xr;
      data[q + i] += ur * xr - ui * xi;
      data[q + i + 1] += ur * xi + ui * xr;
    }
  },
};

// Column j gains t·x + s̄·y, with t = α·ȳ[j] and s = α·x[j].
const rankTwo: Pass = {
  ragged(a, v, left, right, from, to) {
    const { data } = a, { x, y } = v;
    for (let j = left; j < right; j++) {
      const p = 2 * a.top(j), tr = timesRe(v, y, j, -1), ti = timesIm(v, y, j, -1);
      const sr = timesRe(v, x, j, 1), si = timesIm(v, x, j, 1);
      for (let i = 2 * a.first(j, from), end = 2 * a.end(j, to); i < end; i += 2) {
        const xr = x[i], xi = x[i + 1], yr = y[i], yi = y[i + 1];
        data[p + i] += tr * xr - ti * xi + (sr * yr + si * yi);
        data[p + i + 1] += tr * xi + ti * xr + (sr * yi - si * yr);
      }
    }
  },
  group(a, v, j, from, to) {
    const { data } = a, { x, y } = v;
    const p = 2 * a.top(j), tr = timesRe(v, y, j, -1), ti = timesIm(v, y, j, -1);
    const q = 2 * a.top(j + 1), ur = timesRe(v, y, j + 1, -1), ui = timesIm(v, y, j + 1, -1);
    const sr = timesRe(v, x, j, 1), si = timesIm(v, x, j, 1), wr = timesRe(v, x, j + 1, 1), wi = timesIm(v, x, j + 1, 1);
    for (let i = 2 * from, end = 2 * to; i < end; i += 2) {
      const xr = x[i], xi = x[i + 1], yr = y[i], yi = y[i + 1];
      data[p + i] += tr * xr - ti * xi + (sr * yr + si * yi);
      data[p + i + 1] += tr * xi + ti * xr + (sr * yi - si * yr);
      data[q + i] += ur * xr - ui * xi + (wr * yr + wi * yi);
      data[q + i + 1] += ur * xi + ui * xr + (wr * yi - wi * yr);
    }
  },
};

function addDiagonal(a: Layout, v: Vectors): void {
  const { data, cols } = a, { x } = v;
  for (let j = 0; j < cols; j++) {
    const entry = data[2 * (a.top(j) + j)];
    addSum(v, j, entry * x[2 * j], entry * x[2 * j + 1]);
  }
}

function substitute(a: Layout, { y, sign }: Vectors, from: number, to: number, forward: boolean, byRows: boolean, unit: boolean): void {
  const { data } = a;
  for (let k = from; k < to; k++) {
    const j = forward ? k : from + to - 1 - k;
    const p = 2 * a.top(j), first = 2 * a.first(j, from), end = 2 * a.end(j, to);
    let tr = y[2 * j], ti = y[2 * j + 1];
    for (let i = first; byRows && i < end; i += 2) {
      const ar = data[p + i], ai = sign * data[p + i + 1];
      tr -= ar * y[i] - ai * y[i + 1];
      ti -= ar * y[i + 1] + ai * y[i];
    }
    if (!unit) ({ re: tr, im: ti } = new Complex(tr, ti).over(new Complex(data[p + 2 * j], sign * data[p + 2 * j + 1])));
    y[2 * j] = tr;
    y[2 * j + 1] = ti;
    for (let i = first; !byRows && i < end; i += 2) {
      const ar = data[p + i], ai = data[p + i + 1];
      y[i] -= tr * ar - ti * ai;
      y[i + 1] -= tr * ai + ti * ar;
    }
  }
}

export const complex: MatrixLoops = { size: 2, product, transposed, mirrored, rankOne, rankTwo, addDiagonal, substitute };
