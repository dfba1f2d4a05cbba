import type { Operand } from '../lib/core/matrix.js';
import { EPSILON } from '../lib/core/scalars.js';
import { normalize } from '../lib/primitives/dense/scaling.js';
import { dgeqp3, zgeqp3 } from '../routines/orthogonal/dgeqp3.js';
import { dorgqr, zungqr } from '../routines/orthogonal/dorgqr.js';
import { dormqr, zunmqr } from '../routines/orthogonal/dormqr.js';
import { copyOf, place } from './base/assemble.js';
import { requireConverged, requireMatch } from './base/errors.js';
import { inOneField, type MatrixLike, readColumns, type VectorLike } from './base/input.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import { byQrIteration } from './svd-drivers.js';

/** A column space, as the first `rank` reflectors of a pivoted QR factorization. */
interface Space {
  reflectors: Matrix;
  tau: Float64Array;
  rank: number;
}

function columnSpace(a: Matrix): Space {
  const { rows: m, cols: n, complex } = a;
  normalize(viewOf(a));
  const noise = Math.max(m, n) * EPSILON * Math.sqrt(a.data.reduce((sum, x) => sum + x * x, 0));
  const tau = new Matrix(Math.min(m, n), 1, complex).data;
  const args = [m, n, a.data, ld(a), new Int32Array(n), tau] as const;
  withWork(
    complex,
    (w) => (complex ? zgeqp3(...args, w.work, w.lwork, w.rwork, w.info) : dgeqp3(...args, w.work, w.lwork, w.info)),
    { rwork: 2 * n },
  );
  const pivots = viewOf(a).diagonal();
  let rank = 0;
  while (rank < pivots.rows && pivots.abs(rank) > noise) rank++;
  return { reflectors: a, tau, rank };
}

/** An orthonormal basis of `space`, in coordinates whose first axes span `frame`. */
function basisIn(frame: Space, { reflectors, tau, rank }: Space): Matrix {
  const basis = copyOf(viewOf(reflectors).columns(0, rank));
  const { rows: m, data, complex } = basis;
  withWork(complex, (w) => (complex ? zungqr : dorgqr)(m, rank, rank, data, ld(basis), tau, w.work, w.lwork, w.info));
  const args = [m, rank, frame.rank, frame.reflectors.data, ld(basis), frame.tau, data, ld(basis)] as const;
  withWork(complex, (w) =>
    complex ? zunmqr('L', 'C', ...args, w.work, w.lwork, w.info) : dormqr('L', 'T', ...args, w.work, w.lwork, w.info),
  );
  return basis;
}

/** Falling, and filled up with zeros to one for each column. */
function singularValues(a: Operand): Float64Array {
  const tall = new Matrix(Math.max(a.rows, a.cols), a.cols, a.width === 2);
  place(a, tall, 0, 0);
  const { s, info } = byQrIteration(tall, false);
  requireConverged('principalAngles', 'the SVD', info);
  return s;
}

/**
 * The principal angles between the column spaces of A and B, rising, in radians: as many as the smaller numerical
 * rank. As Björck and Golub advise, each comes from both its sine and its cosine, so that tiny ones are accurate.
 */
export function principalAngles(a: MatrixLike | VectorLike, b: MatrixLike | VectorLike): Float64Array {
  const pair = { a: readColumns('principalAngles', 'a', a).matrix, b: readColumns('principalAngles', 'b', b).matrix };
  requireMatch('principalAngles', pair, 'rows');
  const [smaller, larger] = inOneField(pair.a, pair.b)
    .map(columnSpace)
    .sort((x, y) => x.rank - y.rank);
  const basis = viewOf(basisIn(larger, smaller));
  const cosines = singularValues(basis.block(0, 0, larger.rank));
  const sines = singularValues(basis.block(larger.rank, 0)).reverse();
  return sines.map((sine, i) => Math.atan2(sine, cosines[i]));
}
