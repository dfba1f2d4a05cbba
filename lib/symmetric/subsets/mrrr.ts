// Dhillon and Parlett's multiple relatively robust representations. A value whose relative gaps are wide gets its vector
// in O(n), with no orthogonalization. A cluster is shifted close to zero, which widens its relative gaps.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Share } from './bisection.js';
import { Brackets } from './brackets.js';
import { noise } from './noise.js';
import { Representation } from './representation.js';
import { BOUND, bracketsOf, normOf } from './sturm.js';

/** The largest pivot that is taken without trying another shift, over the norm. */
const MOST_GROWTH = 8;
/** The least size of a subdiagonal entry, so that its square does not vanish. */
const LEAST_LINK = 2 ** -500;

/** Neighbouring values of a representation, which follow its `rank` smallest, and the columns for their vectors. */
interface Node {
  readonly representation: Representation;
  readonly rank: number;
  readonly values: Float64Array;
  readonly z: Matrix;
}

/** Finds the values of a representation to full relative accuracy, from those that it had before a shift by τ. */
function nodeOf(representation: Representation, rank: number, before: Float64Array, tau: number, z: Matrix): Node {
  const brackets = new Brackets(representation.counter, rank, before.length, -4 * BOUND, 4 * BOUND);
  const guesses = before.map((value) => value - tau);
  brackets.guess(guesses, (j) => 2 * EPSILON * (Math.abs(before[j]) + Math.abs(tau)));
  return { representation, rank, values: brackets.narrow().upper, z };
}

/**
 * The root is definite, and so determines all its values well: its shift lies just outside the end of the spectrum that
 * is nearer to the wanted values. Noise in the last digits parts the equal values of glued matrices, as Dhillon,
 * Parlett and Vömel found.
 */
function rootOf({ block, rank }: Share, values: Float64Array, z: Matrix): Node {
  const { d } = block;
  const n = d.length;
  const valueAt = (k: number) => values[k - rank] ?? bracketsOf(block, k, 1).narrow().upper[0];
  const [lowest, highest, middle] = [valueAt(0), valueAt(n - 1), values[values.length >> 1]];
  const [side, end] = middle - lowest <= highest - middle ? [1, lowest] : [-1, highest];
  const e = block.e.map((entry) => (Math.abs(entry) < LEAST_LINK ? LEAST_LINK : entry));
  const [pivots, random] = [new Float64Array(n), noise(n)];
  for (let margin = Math.max(4 * EPSILON * Math.abs(end), LEAST_LINK ** 1.5); ; margin *= 4) {
    const shift = end - side * margin;
    let i = 0;
    for (pivots[0] = d[0] - shift; i < n - 1 && side * pivots[i] > 0; i++) {
      pivots[i + 1] = d[i + 1] - shift - e[i] * (e[i] / pivots[i]);
    }
    if (!(side * pivots[i] > 0) && margin < BOUND) continue;
    for (const entries of [pivots, e]) for (i = 0; i < entries.length; i++) entries[i] *= 1 + 2 * EPSILON * random();
    return nodeOf(new Representation(pivots, e), rank, values, shift, z);
  }
}

/** Shifts to either end of a cluster, and backs away from it while the pivots grow large. */
function childOf(parent: Node, first: number, count: number, norm: number): Node {
  const cluster = parent.values.subarray(first, first + count);
  const [low, high] = [cluster[0], cluster[count - 1]];
  const nearest = 4 * EPSILON * Math.max(Math.abs(low), Math.abs(high));
  const spacing = Math.max(nearest, (high - low) / (count - 1));
  let best = { growth: Infinity, tau: 0, representation: parent.representation };
  for (const distance of [nearest, spacing / 16, spacing / 2, 2 * spacing]) {
    for (const tau of [low - Math.max(nearest, distance), high + Math.max(nearest, distance)]) {
      if (best.growth <= MOST_GROWTH * norm) break;
      const representation = parent.representation.shifted(tau);
      const { growth } = representation;
      if (growth < best.growth) best = { growth, tau, representation };
    }
  }
  return nodeOf(best.representation, parent.rank + first, cluster, best.tau, parent.z.columns(first, count));
}

/**
 * Writes the vectors of a share's values, which are in the scale of its block, to the dense real columns of z, which
 * are zero. Returns false if a cluster would not come apart. Since a shift may spoil a representation unnoticed, the
 * vectors should be checked.
 */
export function mrrr(share: Share, values: Float64Array, z: Matrix): boolean {
  const n = z.rows;
  const norm = normOf(share.block);
  // Vectors overlap by about ε over their relative gap, which should not exceed n·ε by much.
  const wideGap = Math.max(1e-3, 1 / (2 * n));
  const spare = new Float64Array(4 * n);
  // Among evenly spaced values, a shift frees only those that are within 1/wideGap places of it.
  const deepest = 16 + 4 * wideGap * values.length;

  function descend(node: Node, depth: number): boolean {
    const { values } = node;
    const isClose = (j: number) => values[j] - values[j - 1] <= wideGap * Math.max(-values[j - 1], values[j]);
    for (let first = 0, end = 1; first < values.length; first = end++) {
      while (end < values.length && isClose(end)) end++;
      if (end - first === 1) {
        node.representation.eigenvector(values[first], wideGap * Math.abs(values[first]), node.z.col(first), spare);
      } else if (depth > deepest || !descend(childOf(node, first, end - first, norm), depth + 1)) return false;
    }
    return true;
  }
  return descend(rootOf(share, values, z), 0);
}
