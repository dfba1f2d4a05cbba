// The tests of one CS decomposition.
import { copy, inner, norm1, product } from '../matgen/blas.js';
import { adjoint, minus, wrap, type Dense } from '../matgen/dense.js';
import { csdMiddle } from '../matgen/middle-factors.js';
import { ULP, departure, dort01, verdict } from './ratios.js';
import type { Subject } from './subject.js';
import type { Part } from './tally.js';

export interface Partitioned {
  x: Dense;
  p: number;
  q: number;
}

/** A range of rows or columns, and the factor that goes with it. */
interface Side {
  start: number;
  size: number;
  factor: Dense;
}

function decompose(subject: Subject, routine: string, { x, p, q }: Partitioned) {
  const { rows: m, width } = x;
  const [x11, x12] = [copy(x, p, q), copy(x, p, m - q, 0, q)];
  const [x21, x22] = [copy(x, m - p, q, p), copy(x, m - p, m - q, p, q)];
  // prettier-ignore
  const { theta, u1, u2, v1t, v2t } = subject.call(routine, {
    jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N', signs: 'D', m, p, q,
    x11: x11.data, ldx11: x11.ld, x12: x12.data, ldx12: x12.ld, x21: x21.data, ldx21: x21.ld, x22: x22.data, ldx22: x22.ld,
    ldu1: x11.ld, ldu2: x21.ld, ldv1t: Math.max(1, q), ldv2t: Math.max(1, m - q),
  }).floats;
  const side = (start: number, size: number, data: Float64Array) => ({
    start,
    size,
    factor: wrap(size, size, width, data),
  });
  const left: Side[] = [side(0, p, u1), side(p, m - p, u2)];
  const right: Side[] = v2t ? [side(0, q, v1t), side(q, m - q, v2t)] : [side(0, q, v1t)];
  return { theta, left, right: right.map((each) => ({ ...each, factor: adjoint(each.factor) })) };
}

/** Each block's residual, each factor's orthogonality, and the order of the angles. */
function csdRatios(subject: Subject, routine: string, problem: Partitioned): number[] {
  const { x, p, q } = problem;
  const m = x.rows;
  const { theta, left, right } = decompose(subject, routine, problem);
  const middle = csdMiddle(m, p, q, x.width, theta);
  // No residual can be less than the input's own departure from orthogonality.
  const unit = Math.max(ULP, departure(copy(x, m, right.length === 2 ? m : q)) / Math.max(1, m));
  const residual = (rows: Side, cols: Side) => {
    const blockOf = (a: Dense) => copy(a, rows.size, cols.size, rows.start, cols.start);
    const error = minus(inner(rows.factor, product(blockOf(x), cols.factor)), blockOf(middle));
    return norm1(error) / Math.max(1, rows.size, cols.size) / unit;
  };
  return [
    ...left.flatMap((rows) => right.map((cols) => residual(rows, cols))),
    ...[...left, ...right].map(({ factor }) => dort01(factor)),
    verdict(theta.every((angle, i) => angle >= (theta[i - 1] ?? 0) && angle <= Math.PI / 2)),
  ];
}

export const dcsdts: Part<Partitioned>[] = [
  { tests: [1, 9], needs: ['dorcsd'], ratios: (subject, problem) => csdRatios(subject, 'dorcsd', problem) },
  { tests: [10, 15], needs: ['dorcsd2by1'], ratios: (subject, problem) => csdRatios(subject, 'dorcsd2by1', problem) },
];
