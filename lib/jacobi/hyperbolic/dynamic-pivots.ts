// The pivots of the two-sided hyperbolic SVD. A cyclic order lets hyperbolic rotations blow the matrix up, so each step
// ranks all pivots by how much they will lower the off-diagonal norm, as Novaković and Singer do. That costs O(n³).
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { product } from '../../primitives/dense/products.js';
import { normalize } from '../../primitives/dense/scaling.js';
import { heaviestPairs, type Pair, rowCyclic } from '../orderings.js';
import { isNegligible } from '../sweeps.js';
import { hsvdOfOrderTwo, type OrderTwo } from './order-two.js';

/** A rotation with a larger sine, or hyperbolic sine, stirs its columns. */
const STIRS_FROM = 0.01;
/** A pivot is minor if it is smaller by this factor than one that stirs. */
const MINOR_BELOW = 0.1;

/** What a hyperbolic rotation adds to the squared norm of columns p and q outside the pivot, whose own is `inside`. */
function growth({ pair: [p, q], cosine: cosh, sine: sinh }: OrderTwo, gram: Matrix, inside: number): number {
  const outside = Math.max(0, gram.get(p, p) + gram.get(q, q) - inside);
  return 2 * sinh.abs ** 2 * outside + 4 * cosh * sinh.times(gram.at(p, q)).re;
}

/** A rising map of all doubles into (0, 1), which keeps tiny ones apart. */
const rank = (x: number): number => 0.5 + (x && Math.sign(x) * (1100 + Math.log2(Math.abs(x)))) / 4400;

/** The disjoint pivots of one step, and none if r is diagonal. It takes twice r's size in scratch. */
export function choosePivots(ws: Workspace, r: Matrix, signs: number[]): Pair[] {
  const n = r.cols;
  const off = ws.matrix(n, n);
  const candidates: { pair: Pair; size: number; step: OrderTwo; stirs: boolean }[] = [];
  let largestStirring = 0;
  rowCyclic(n, (p, q) => {
    const size = Math.max(r.abs(p, q), r.abs(q, p));
    if (isNegligible(size, r.abs(p, p), r.abs(q, q))) return;
    off.put(p, q, r.at(p, q));
    off.put(q, p, r.at(q, p));
    const step = hsvdOfOrderTwo(r, [p, q], signs[p] !== signs[q]);
    const stirs = step.sine.abs > STIRS_FROM;
    if (stirs) largestStirring = Math.max(largestStirring, size);
    candidates.push({ pair: [p, q], size, step, stirs });
  });
  normalize(off);
  const gram = product(ws, off.h, off);
  const weights = new Float64Array(n * n);
  for (const { pair, size, step, stirs } of candidates) {
    const [p, q] = pair;
    const hyperbolic = signs[p] !== signs[q];
    if (size < MINOR_BELOW * largestStirring) {
      // Larger rows will yet change this pivot, so its angle is one at random, and those would make V grow.
      if (!(hyperbolic && stirs)) weights[p + q * n] = rank(size);
    } else {
      const removed = off.abs(p, q) ** 2 + off.abs(q, p) ** 2;
      weights[p + q * n] = 1 + rank(removed - (hyperbolic ? growth(step, gram, removed) : 0));
    }
  }
  return heaviestPairs(n, (p, q) => weights[p + q * n]);
}
