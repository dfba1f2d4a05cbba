// The kernels of a QR or QZ sweep with two shifts. Step k makes a lower rotation, of rows k + 1 and k + 2 unless the
// block ends before those, then an upper one, of rows k and k + 1. Its record is column k of a matrix of four rows.
import type { Matrix, Operand } from '../core/matrix.js';
import { tally } from '../core/progress.js';
import { recordZeroing, rotateChain, rotateEntries } from './rotation-chain.js';
import { across, at, down } from './simd/addresses.js';
import { complex, real } from './simd/binaries/bulge.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

export interface Sweep {
  readonly a: Matrix;
  readonly b: Matrix | undefined;
  /** The three entries that the first step reduces, as the later ones do the bulge. */
  readonly lead: Matrix;
  readonly ofRows: Matrix;
  /** The columns get the conjugates of these. Without a B, it is `ofRows`. */
  readonly ofColumns: Matrix;
}

/** Step k on columns k and on of m, in the rows from `top` up to `bottom`. */
function turn(records: Operand, k: number, end: number, m: Matrix, top: number, bottom: number): void {
  const { data, rowStep, colStep } = m;
  const p = m.index(top, k);
  if (k + 2 < end) rotateEntries(records, 0, k, data, p + colStep, colStep, rowStep, bottom - top);
  rotateEntries(records, 2, k, data, p, colStep, rowStep, bottom - top);
}

/** Takes step k's rotations of rows on B, and finds and takes those of columns that make it triangular again. */
function restoreTriangle(sweep: Sweep, b: Matrix, k: number, end: number, top: number, right: number): void {
  const { ofRows, ofColumns } = sweep;
  turn(ofRows, k, end, b.t, k, right);
  for (let i = Math.min(end - 1, k + 2); i > k; i--) {
    const row = 2 * (k + 2 - i);
    recordZeroing(ofColumns, row, k, b, b.index(i, i), b.index(i, i - 1), -1);
    rotateEntries(ofColumns.conj, row, k, b.data, b.index(top, i - 1), b.colStep, b.rowStep, i + 1 - top);
    b.set(i, i - 1, 0);
  }
}

/**
 * Takes the steps from `top` up to `next` of a sweep of the block from `start` up to `end`. They change only the
 * window that starts in row `top`, and ends with column `next` + 1.
 */
export function chaseInWindow(sweep: Sweep, start: number, end: number, top: number, next: number): void {
  const { a, b, lead, ofRows, ofColumns } = sweep;
  if (inHeap(a) && inHeap(lead) && inHeap(ofRows) && (!b || (inHeap(b) && inHeap(ofColumns)))) {
    // prettier-ignore
    return void deferrableOf(a.width === 1 ? real : complex).chaseInWindow(
      start, end, top, next, at(lead),
      at(a), down(a), across(a), at(ofRows),
      b ? at(b) : 0, down(b ?? a), across(b ?? a), at(ofColumns),
    );
  }
  const right = Math.min(end, next + 2);
  const transpose = a.t;
  const conjugates = ofColumns.conj;
  for (let k = top; k < next; k++) {
    const m = k > start ? a : lead;
    const first = k > start ? a.index(k, k - 1) : lead.offset;
    for (let i = k + 2 < end ? 1 : 0; i >= 0; i--) {
      const p = first + i * m.rowStep;
      recordZeroing(ofRows, 2 - 2 * i, k, m, p, p + m.rowStep, 1);
      rotateEntries(ofRows, 2 - 2 * i, k, m.data, p, m.rowStep, 0, 1);
      m.data[p + m.rowStep] = m.data[p + m.rowStep + m.width - 1] = 0;
    }
    turn(ofRows, k, end, transpose, k, right);
    if (b) restoreTriangle(sweep, b, k, end, top, right);
    turn(conjugates, k, end, a, top, Math.min(end, k + 4));
  }
}

/** Takes the steps from `from` up to `to` on the columns of m, in the rows from `top` up to `bottom`. */
export function replaySteps(
  records: Operand,
  from: number,
  to: number,
  end: number,
  m: Matrix,
  top: number,
  bottom: number,
): void {
  if (bottom <= top) return;
  if (!inHeap(m) || !inHeap(records)) {
    // No lower rotation touches what an earlier upper one does, so each kind makes a chain.
    rotateChain(records, from, Math.min(to, end - 2), m.columns(1), top, bottom);
    return rotateChain(records.block(2, 0), from, to, m, top, bottom);
  }
  tally(8 * (bottom - top) * (to - from));
  const endsShort = Number(to + 1 === end);
  // prettier-ignore
  deferrableOf(m.width === 1 ? real : complex).replaySteps(
    to - from - endsShort, endsShort, 8 * records.index(0, from), records.imagSign,
    bottom - top, 8 * m.index(top, from), down(m), across(m),
  );
}
