// Novaković and Singer's two-sided hyperbolic SVD, whose dynamic pivoting makes the cost O(n⁴).
import { type Matrix, UPPER } from '../../core/matrix.js';
import { columnLengths } from '../../primitives/dense/columns.js';
import { clone, identity } from '../../primitives/dense/entries.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../../primitives/dense/permutations.js';
import { multiplyRight } from '../../primitives/dense/products.js';
import type { Pair } from '../orderings.js';
import { runSweeps } from '../sweeps.js';
import { scale, transform } from '../../kernels/index.js';
import { factorPivotedQr } from '../../qr/pivoted.js';
import { complexGivens, rotate } from '../../primitives/rotations/givens.js';
import { choosePivots } from './dynamic-pivots.js';
import type { HyperbolicMethod } from './hsvd.js';
import { SWEEP_CAP } from '../hermitian/convergence.js';
import { hsvdOfOrderTwo, leftRotations } from './order-two.js';

function annihilate(r: Matrix, u: Matrix, v: Matrix | undefined, signs: number[], pivot: Pair): void {
  const hyperbolic = signs[pivot[0]] !== signs[pivot[1]];
  const step = hsvdOfOrderTwo(r, pivot, hyperbolic);
  const {
    pair: [i, j],
    tanPhi,
    cosine,
    sine,
  } = step;
  const left = tanPhi === undefined ? undefined : leftRotations(r, step, tanPhi, hyperbolic);
  for (const m of [r, v])
    if (m) transform(m.col(i), m.col(j), cosine, sine, sine.conj.scaled(hyperbolic ? 1 : -1), cosine);
  for (const { c, s } of left ?? [complexGivens(r.at(i, i), r.at(j, i))]) {
    rotate(r.row(i), r.row(j), c, s);
    rotate(u.col(i), u.col(j), c, s.conj);
  }
  r.set(j, i, 0);
  if (left) r.set(i, j, 0);
}

/** Works on the triangle of a pivoted QR factorization. A sweep is n steps, which could hold each pair once. */
export const kogbetliantz: HyperbolicMethod = (ws, { g, signs: given, v }) =>
  ws.frame(() => {
    const n = g.cols;
    const order = range(n);
    // With the rows sorted too, the factorization keeps the accuracy of small rows.
    const rows = sortedOrder(columnLengths(g.t), 'falling');
    permuteColumns(ws, g.t, rows);
    const q = factorPivotedQr(ws, g, ws.vector(n), order);
    const [r, u] = [clone(ws, g.block(0, 0, n), UPPER), identity(ws, n)];
    const signs = order.map((j) => given[j]);
    if (v) permuteColumns(ws, v, order);
    const outcome = runSweeps(() => {
      for (let step = 0; step < n; step++) {
        const pairs = ws.frame(() => choosePivots(ws, r, signs));
        if (pairs.length === 0) return false;
        for (const pair of pairs) annihilate(r, u, v, signs, pair);
      }
      return n > 0;
    }, SWEEP_CAP);
    for (let j = 0; j < n; j++) scale(r.at(j, j), u.col(j));
    q.form(ws, g);
    multiplyRight(ws, g, u);
    permuteColumns(ws, g.t, inversePermutation(rows));
    for (const factor of [g, v]) if (factor) permuteColumns(ws, factor, inversePermutation(order));
    return outcome;
  });
