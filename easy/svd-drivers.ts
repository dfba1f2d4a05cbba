// The methods of `svd` that go through a bidiagonal matrix.
import { svd, type SvdMethod as Driver, svdScratch } from '../lib/svd/svd.js';
import { compute } from './base/run.js';
import { Matrix, viewOf } from './matrix.js';
import type { SvdMethod } from './svd-methods.js';

function drive(method: Driver, matrix: Matrix, vectors: boolean): ReturnType<SvdMethod> {
  const { rows: m, cols: n, complex } = matrix;
  const [s, count] = [new Float64Array(n), vectors ? n : 0];
  const [u, vt] = [viewOf(new Matrix(m, count, complex)), viewOf(new Matrix(count, n, complex))];
  const info = compute([matrix], svdScratch(m, n, count, count, method), (ws, a) => svd(ws, a, s, { u, vt, method }));
  return { info, s, u, vt };
}

export const byQrIteration: SvdMethod = (a, vectors) => drive('qr', a, vectors);
export const byDivideAndConquer: SvdMethod = (a, vectors) => drive('divide-and-conquer', a, vectors);
