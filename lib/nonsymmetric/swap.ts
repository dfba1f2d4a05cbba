// The exchange of two neighbouring diagonal blocks of a Schur form, by the direct method of Bai and Demmel, and of
// Kågström for pencils. It is tried on a copy, and made only if it is backward stable.
import type { Matrix } from '../core/matrix.js';
import { DOUBLE } from '../core/precision.js';
import { Complex, EPSILON, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone, frobeniusNorm, maxAbs, setZero } from '../primitives/dense/entries.js';
import { normalize } from '../primitives/dense/scaling.js';
import { splitAlong, standardizeBlock } from './blocks.js';
import { Pencil, rotationOf } from './pencil.js';
import { decouple } from './sylvester/equations.js';

/** An exchange may leave this many ε of the blocks' norm below them. */
const TOLERANCE = 20;

/** Makes the exchange in a pencil in which the first block starts at k, but leaves what falls below the blocks. */
type Exchange = (pencil: Pencil, k: number) => void;

/** The rotations, each with its first row, that bring the range of [−X; scale·I] to the leading coordinates. */
function rotationsFor(x: Matrix, scale: number): { row: number; c: Complex; s: Complex }[] {
  const { rows: p, cols: q } = x;
  const columns = [0, 1].slice(0, q).map((j) => {
    const column = [];
    for (let i = 0; i < p + q; i++) column.push(i < p ? -x.get(i, j) : i - p === j ? scale : 0);
    return column;
  });
  const rotations = [];
  for (let j = 0; j < q; j++) {
    for (let row = p + j - 1; row >= j; row--) {
      const { c, s } = rotationOf(new Complex(columns[j][row]), new Complex(columns[j][row + 1]));
      for (const w of columns)
        [w[row], w[row + 1]] = [c.re * w[row] + s.re * w[row + 1], c.re * w[row + 1] - s.re * w[row]];
      rotations.push({ row, c, s });
    }
  }
  return rotations;
}

/**
 * The ways to exchange real blocks, of which the first has order p. For a pencil, either deflating subspace gives the
 * rotations on its side, and keeping B triangular gives the others. Which is the more accurate depends on B.
 */
function exchanges(ws: Workspace, form: Matrix[], p: number): Exchange[] {
  const order = form[0].rows;
  const sides = form.map((m) => clone(ws, m.block(0, p, p)));
  const [first, second] = [form.map((m) => m.block(0, 0, p, p)), form.map((m) => m.block(p, p))];
  const { scale } = decouple(ws, first, second, sides, { precision: DOUBLE, floor: EPSILON * EPSILON });
  const [right, left = right] = sides.map((x) => rotationsFor(x, scale));
  const byRows: Exchange = (pencil, k) => left.forEach((turn) => pencil.turn(k + turn.row, turn, k, k + order));
  const byColumns: Exchange = (pencil, k) => {
    for (const turn of right) {
      const [b, i] = [pencil.b!, k + turn.row];
      pencil.rotateColumns(i, turn, k + order);
      pencil.rotateRows(i, rotationOf(b.at(i, i), b.at(i + 1, i)), k);
      b.set(i + 1, i, 0);
    }
  };
  return form.length === 1 ? [byRows] : [byRows, byColumns];
}

/** Exchanges two single eigenvalues, which is always stable: the second one's eigenvector becomes the first axis. */
function swapEntries(pencil: Pencil, k: number): void {
  const { a, b } = pencil;
  if (!b) {
    const [first, second] = [a.at(k, k), a.at(k + 1, k + 1)];
    pencil.turn(k, rotationOf(a.at(k, k + 1), second.minus(first)), k, k + 2);
    a.put(k, k, second);
    a.put(k + 1, k + 1, first);
    return a.set(k + 1, k, 0);
  }
  const [aFactor, bFactor] = [a, b].map((m) => scaleToUnit(maxAbs(m.block(k, k, 2, 2))));
  const [alpha, beta] = [a.at(k + 1, k + 1).scaled(aFactor), b.at(k + 1, k + 1).scaled(bFactor)];
  const shifted = (j: number): Complex =>
    beta.times(a.at(k, j).scaled(aFactor)).minus(alpha.times(b.at(k, j).scaled(bFactor)));
  splitAlong(pencil, b, k, rotationOf(shifted(k + 1), shifted(k).scaled(-1)));
}

function swapWithPair(ws: Workspace, pencil: Pencil, k: number, p: number, q: number): boolean {
  const order = p + q;
  const form = pencil.matrices.map((m) => clone(ws, m.block(k, k, order, order)));
  for (const m of form) normalize(m);
  let best: Exchange | undefined;
  let least = TOLERANCE * ws.precision.epsilon * frobeniusNorm(form[0]);
  for (const exchange of exchanges(ws, form, p)) {
    const [a, b] = form.map((m) => clone(ws, m));
    exchange(new Pencil(a, b, undefined, undefined), 0);
    const dropped = frobeniusNorm(a.block(q, 0, p, q));
    if (dropped <= least) [best, least] = [exchange, dropped];
  }
  if (!best) return false;
  best(pencil, k);
  setZero(pencil.a.block(k + q, k, p, q));
  if (q === 2) standardizeBlock(pencil, k);
  else pencil.makeNonnegative(k, k, k + 1);
  if (p === 2) standardizeBlock(pencil, k + q);
  else pencil.makeNonnegative(k + q, k + q, k + order);
  return true;
}

/**
 * Exchanges the p rows and columns from k with the q after them. Either may be a pair that has come apart into two real
 * eigenvalues. Returns false if the eigenvalues are too close for that; the pencil is then still in Schur form.
 */
export function swapBlocks(ws: Workspace, pencil: Pencil, k: number, p: number, q: number): boolean {
  const { a, b } = pencil;
  if (p === 2 && a.get(k + 1, k) === 0) return swapBlocks(ws, pencil, k + 1, 1, q) && swapBlocks(ws, pencil, k, 1, q);
  if (q === 2 && a.get(k + p + 1, k + p) === 0)
    return swapBlocks(ws, pencil, k, p, 1) && swapBlocks(ws, pencil, k + 1, p, 1);
  const last = k + p + q - 1;
  const m = b ?? a;
  const [first, second] = [m.at(k, k), m.at(last, last)];
  if (p + q === 2) swapEntries(pencil, k);
  else if (!ws.frame(() => swapWithPair(ws, pencil, k, p, q))) return false;
  if (!b && p + q === 2) return true;
  // A real eigenvalue of a matrix, and an infinite one of a pencil, arrive exactly as they left.
  const noise = TOLERANCE * EPSILON * maxAbs(m.block(k, k, p + q, p + q));
  const restore = (j: number, entry: Complex): void => {
    if ((!b || entry.abs === 0) && m.at(j, j).minus(entry).abs <= noise) m.put(j, j, entry);
  };
  if (p === 1) restore(last, first);
  if (q === 1) restore(k, second);
  return true;
}
