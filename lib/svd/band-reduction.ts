// A band matrix to bidiagonal form: a QR factorization by rotations, then Rutishauser's and Schwarz's chase, in which
// each rotation pushes one entry out of the band for the next one to remove.
import { band, Matrix, type Operand } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { scale } from '../kernels/index.js';
import { copyPart } from '../primitives/dense/entries.js';
import { complexGivens, givens, rotate } from '../primitives/rotations/givens.js';
import { RotationLog } from '../primitives/rotations/log.js';
import type { Bidiagonal } from './chain.js';

/** The diagonals that the work needs below and above the main one, and the columns that are not zero. */
function shapeOf(m: number, n: number, kl: number, ku: number) {
  const below = Math.max(1, Math.min(kl, m - 1));
  const reach = Math.max(1, Math.min(below + ku, n - 1));
  return { below, reach, cols: Math.min(n, m + ku) };
}

/** The entries that `bidiagonalizeBand` takes, but for its logs of rotations. */
export function bandReductionScratch(m: number, n: number, kl: number, ku: number): number {
  const { below, reach, cols } = shapeOf(m, n, kl, ku);
  return (below + reach + 2) * cols;
}

/** Zeroes entry (i, j), if there is one, by rotating rows i − 1 and i up to column `last`. Returns whether it had to. */
function annihilate(a: Matrix, i: number, j: number, last: number, log: RotationLog): boolean {
  if (i >= a.rows || a.abs(i, j) === 0) return false;
  const length = Math.min(last, a.cols - 1) - j;
  const { c, s, r } = complexGivens(a.at(i - 1, j), a.at(i, j));
  a.put(i - 1, j, r);
  a.set(i, j, 0);
  rotate(a.row(i - 1, j + 1, length), a.row(i, j + 1, length), c, s);
  log.rotateComplex(i - 1, i, c, s.conj);
  return true;
}

/** The sizes of the chain of an upper bidiagonal matrix. Its phases go to the columns of the factors. */
function realChain(a: Matrix, left: Matrix[], right: Matrix[]): Float64Array {
  const chain = new Float64Array(2 * Math.min(a.rows, a.cols) - Number(a.cols <= a.rows));
  let phase = new Complex(1);
  for (let p = 0; p < chain.length; p++) {
    const j = (p + 1) >> 1;
    const entry = a.at(p >> 1, j).times(phase.conj);
    chain[p] = entry.abs;
    phase = entry.phase;
    for (const factor of p & 1 ? right : left) scale(phase, factor.col(j));
  }
  return chain;
}

/** A wide matrix is left with an entry in the column after its last row's. It moves up that column and out. */
function dropLastEntry(chain: Float64Array, right: RotationLog): void {
  const order = chain.length / 2;
  for (let i = order - 1, entry = chain[2 * i + 1]; i >= 0; i--) {
    const { c, s, r } = givens(chain[2 * i], entry);
    chain[2 * i] = r;
    right.rotate(i, order, c, s);
    if (i === 0) break;
    entry = -s * chain[2 * i - 1];
    chain[2 * i - 1] *= c;
  }
  right.flush();
}

/**
 * a = Q·B·Wᵀ, for a view that is valid within its band. B is real and upper bidiagonal. Multiplies each matrix in
 * `left` by Q, and each in `right` by W.
 */
export function bidiagonalizeBand(
  ws: Workspace,
  given: Operand,
  kl: number,
  ku: number,
  { d, e }: Bidiagonal,
  left: Matrix[],
  right: Matrix[],
): void {
  if (d.length === 0) return;
  const { below, reach, cols } = shapeOf(given.rows, given.cols, kl, ku);
  const { data, offset, width } = ws.vector((below + reach + 2) * cols);
  const a = new Matrix(data, offset + width * (reach + 1), given.rows, cols, width, width * (below + reach + 1), width);
  copyPart(given.columns(0, cols), a, band(-kl, ku));
  const [rows, columns, transposed] = [new RotationLog(ws, ...left), new RotationLog(ws, ...right), a.t];
  for (let j = 0; j < d.length; j++) for (let i = j + below; i > j; i--) annihilate(a, i, j, j + reach, rows);
  for (let row = 0; row < d.length; row++) {
    for (let col = row + reach; col > row + 1; col--) {
      let [i, j] = [row, col];
      while (annihilate(transposed, j, i, j, columns) && annihilate(a, j, j - 1, j + reach, rows)) {
        i = j - 1;
        j += reach;
      }
    }
  }
  rows.flush();
  columns.flush();
  const chain = realChain(a, left, right);
  if (cols > a.rows) dropLastEntry(chain, columns);
  for (let p = 0; p < 2 * d.length - 1; p++) (p & 1 ? e : d)[p >> 1] = chain[p];
}
