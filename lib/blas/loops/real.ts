// Level 2 on real entries, in groups of four columns. `MatrixLoops` says what each loop does.
import type { Layout, MatrixLoops, Pass, Vectors } from '../layout.js';

const product: Pass = {
  ragged(a, { x, y, re: alpha }, left, right, from, to) {
    const { data } = a;
    for (let j = left; j < right; j++) {
      const p = a.top(j), t = alpha * x[j];
      for (let i = a.first(j, from), end = a.end(j, to); i < end; i++) y[i] += t * data[p + i];
    }
  },
  group(a, { x, y, re: alpha }, j, from, to) {
    const { data } = a;
    const p0 = a.top(j), p1 = a.top(j + 1), p2 = a.top(j + 2), p3 = a.top(j + 3);
    const t0 = alpha * x[j], t1 = alpha * x[j + 1], t2 = alpha * x[j + 2], t3 = alpha * x[j + 3];
    for (let i = from; i < to; i++) y[i] += t0 * data[p0 + i] + t1 * data[p1 + i] + (t2 * data[p2 + i] + t3 * data[p3 + i]);
  },
};

const transposed: Pass = {
  ragged(a, { x, y, re: alpha }, left, right, from, to) {
    const { data } = a;
    for (let j = left; j < right; j++) {
      let sum = 0;
      for (let i = a.first(j, from), end = a.end(j, to), p = a.top(j); i < end; i++) sum += data[p + i] * x[i];
      y[j] += alpha * sum;
    }
  },
  group(a, { x, y, re: alpha }, j, from, to) {
    const { data } = a;
    const p0 = a.top(j), p1 = a.top(j + 1), p2 = a.top(j + 2), p3 = a.top(j + 3);
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let i = from; i < to; i++) {
      const xi = x[i];
      s0 += data[p0 + i] * xi;
      s1 += data[p1 + i] * xi;
      s2 += data[p2 + i] * xi;
      s3 += data[p3 + i] * xi;
    }
    y[j] += alpha * s0;
    y[j + 1] += alpha * s1;
    y[j + 2] += alpha * s2;
    y[j + 3] += alpha * s3;
  },
};

const mirrored: Pass = {
  ragged(a, { x, y, re: alpha }, left, right, from, to) {
    const { data } = a;
    for (let j = left; j < right; j++) {
      const p = a.top(j), t = alpha * x[j];
      let sum = 0;
      for (let i = a.first(j, from), end = a.end(j, to); i < end; i++) {
        const entry = data[p + i];
        sum += entry * x[i];
        y[i] += t * entry;
      }
      y[j] += alpha * sum;
    }
  },
  group(a, { x, y, re: alpha }, j, from, to) {
    const { data } = a;
    const p0 = a.top(j), p1 = a.top(j + 1), p2 = a.top(j + 2), p3 = a.top(j + 3);
    const t0 = alpha * x[j], t1 = alpha * x[j + 1], t2 = alpha * x[j + 2], t3 = alpha * x[j + 3];
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let i = from; i < to; i++) {
      const a0 = data[p0 + i], a1 = data[p1 + i], a2 = data[p2 + i], a3 = data[p3 + i], xi = x[i];
      s0 += a0 * xi;
      s1 += a1 * xi;
      s2 += a2 * xi;
      s3 += a3 * xi;
      y[i] += t0 * a0 + t1 * a1 + (t2 * a2 + t3 * a3);
    }
    y[j] += alpha * s0;
    y[j + 1] += alpha * s1;
    y[j + 2] += alpha * s2;
    y[j + 3] += alpha * s3;
  },
};

const rankOne: Pass = {
  ragged(a, { x, y, re: alpha }, left, right, from, to) {
    const { data } = a;
    for (let j = left; j < right; j++) {
      const p = a.top(j), t = alpha * y[j];
      for (let i = a.first(j, from), end = a.end(j, to); i < end; i++) data[p + i] += t * x[i];
    }
  },
  group(a, { x, y, re: alpha }, j, from, to) {
    const { data } = a;
    const p0 = a.top(j), p1 = a.top(j + 1), p2 = a.top(j + 2), p3 = a.top(j + 3);
    const t0 = alpha * y[j], t1 = alpha * y[j + 1], t2 = alpha * y[j + 2], t3 = alpha * y[j + 3];
    for (let i = from; i < to; i++) {
      const xi = x[i];
      data[p0 + i] += t0 * xi;
      data[p1 + i] += t1 * xi;
      data[p2 + i] += t2 * xi;
      data[p3 + i] += t3 * xi;
    }
  },
};

const rankTwo: Pass = {
  ragged(a, { x, y, re: alpha }, left, right, from, to) {
    const { data } = a;
    for (let j = left; j < right; j++) {
      const p = a.top(j), t = alpha * y[j], u = alpha * x[j];
      for (let i = a.first(j, from), end = a.end(j, to); i < end; i++) data[p + i] += t * x[i] + u * y[i];
    }
  },
  group(a, { x, y, re: alpha }, j, from, to) {
    const { data } = a;
    const p0 = a.top(j), p1 = a.top(j + 1), p2 = a.top(j + 2), p3 = a.top(j + 3);
    const t0 = alpha * y[j], t1 = alpha * y[j + 1], t2 = alpha * y[j + 2], t3 = alpha * y[j + 3];
    const u0 = alpha * x[j], u1 = alpha * x[j + 1], u2 = alpha * x[j + 2], u3 = alpha * x[j + 3];
    for (let i = from; i < to; i++) {
      const xi = x[i], yi = y[i];
      data[p0 + i] += t0 * xi + u0 * yi;
      data[p1 + i] += t1 * xi + u1 * yi;
      data[p2 + i] += t2 * xi + u2 * yi;
      data[p3 + i] += t3 * xi + u3 * yi;
    }
  },
};

function addDiagonal(a: Layout, { x, y, re: alpha }: Vectors): void {
  const { data, cols } = a;
  for (let j = 0; j < cols; j++) y[j] += alpha * x[j] * data[a.top(j) + j];
}

function substitute(a: Layout, { y }: Vectors, from: number, to: number, forward: boolean, byRows: boolean, unit: boolean): void {
  const { data } = a;
  for (let k = from; k < to; k++) {
    const j = forward ? k : from + to - 1 - k;
    const p = a.top(j), first = a.first(j, from), end = a.end(j, to);
    let t = y[j];
    if (byRows) for (let i = first; i < end; i++) t -= data[p + i] * y[i];
    y[j] = unit ? t : (t /= data[p + j]);
    if (!byRows) for (let i = first; i < end; i++) y[i] -= t * data[p + i];
  }
}

export const real: MatrixLoops = { size: 4, product, transposed, mirrored, rankOne, rankTwo, addDiagonal, substitute };
