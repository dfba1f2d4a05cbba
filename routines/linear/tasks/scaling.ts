// Equilibration: the routines that end in equ, and the first step of the expert drivers.
import type { Band } from '../../../lib/core/matrix.js';
import {
  applyScales,
  columnScales,
  diagonalScales,
  isUneven,
  isWorthScaling,
  rowScales,
} from '../../../lib/linear/equilibrate.js';
import type { Floats } from '../../call/arguments.js';
import type { Argument, Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import type { Square } from '../checks.js';
import { half, type Halved } from '../kinds/half.js';
import type { Piece } from '../kinds/kind.js';

/** The factors by which a matrix's rows and columns have been multiplied, where they have. */
export interface Scales {
  readonly rows?: Float64Array;
  readonly columns?: Float64Array;
}

/** Scales the matrix if `fact` is `'E'` and that is worth it, sets `equed`, and returns the scales that are in force. */
export type Scaling = (a: Piece) => Scales;

export function findScales<
  Args extends Square & { m: number } & Record<'r' | 'c' | 'rowcnd' | 'colcnd' | 'amax', Floats>,
>(call: Call<Args>, a: Argument, part: Band): number {
  const { m, n } = call.args;
  const [r, c] = [call.reals('r', m, 'write'), call.reals('c', n, 'write')];
  const [rowcnd, colcnd, amax] = [call.realResult('rowcnd'), call.realResult('colcnd'), call.realResult('amax')];
  return call.runInPlace(0, () => {
    if (m === 0 || n === 0) return void ([rowcnd[0], colcnd[0], amax[0]] = [1, 1, 0]);
    const rows = rowScales(a.view, part, r, call.precision);
    amax[0] = rows.largest;
    if (rows.missing > 0) return rows.missing;
    rowcnd[0] = rows.ratio;
    const columns = columnScales(a.view, part, r, c, call.precision);
    if (columns.missing > 0) return m + columns.missing;
    colcnd[0] = columns.ratio;
    return 0;
  });
}

export function findDiagonalScales<Args extends Halved & Record<'s' | 'scond' | 'amax', Floats>>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean = true,
): number {
  const { n } = call.args;
  const { a } = half(call, name, lower, 'read', 0, 0);
  call.realDiagonal(name);
  const [s, scond, amax] = [call.reals('s', n, 'write'), call.realResult('scond'), call.realResult('amax')];
  return call.runInPlace(0, () => {
    const { ratio, largest, missing } = diagonalScales(a.view.diagonal(), s, call.precision);
    amax[0] = largest;
    if (missing === 0) scond[0] = ratio;
    return missing;
  });
}

function givenScales<Args extends Square>(call: Call<Args>, name: Name<Args>): Float64Array {
  const scales = call.reals(name, call.args.n, 'read');
  const k = scales.findIndex((factor) => factor <= 0);
  if (k >= 0) call.refuse(name, `has ${scales[k]} in entry ${k + 1}, but must be positive`);
  return scales;
}

function noScaling(equed: string[]): Scales {
  equed[0] = 'N';
  return {};
}

/** Checks `equed`, `r` and `c`. */
export function rowAndColumnScaling<Args extends Square & { equed: string[]; r: Floats; c: Floats }>(
  call: Call<Args>,
  fact: string,
): Scaling {
  const equed = call.letterResult('equed');
  if (fact === 'N') return () => noScaling(equed);
  if (fact === 'F') {
    const letter = call.option('equed', 'NRCB');
    const rows = 'RB'.includes(letter) ? givenScales(call, 'r') : undefined;
    const columns = 'CB'.includes(letter) ? givenScales(call, 'c') : undefined;
    return () => ({ rows, columns });
  }
  const [r, c] = [call.reals('r', call.args.n, 'write'), call.reals('c', call.args.n, 'write')];
  return ({ view, part }) => {
    const ofRows = rowScales(view, part, r, call.precision);
    if (ofRows.missing > 0 || view.rows === 0) return noScaling(equed);
    const ofColumns = columnScales(view, part, r, c, call.precision);
    if (ofColumns.missing > 0) return noScaling(equed);
    const [rows, columns] = [
      isWorthScaling(ofRows, call.precision) ? r : undefined,
      isUneven(ofColumns) ? c : undefined,
    ];
    applyScales(view, part, rows, columns);
    equed[0] = rows ? (columns ? 'B' : 'R') : columns ? 'C' : 'N';
    return { rows, columns };
  };
}

/** Checks `equed` and `s`. */
export function diagonalScaling<Args extends Square & { equed: string[]; s: Floats }>(
  call: Call<Args>,
  fact: string,
): Scaling {
  const equed = call.letterResult('equed');
  if (fact === 'N') return () => noScaling(equed);
  if (fact === 'F') {
    const s = call.option('equed', 'NY') === 'Y' ? givenScales(call, 's') : undefined;
    return () => ({ rows: s, columns: s });
  }
  const s = call.reals('s', call.args.n, 'write');
  return ({ view, part }) => {
    const spread = diagonalScales(view.diagonal(), s, call.precision);
    if (spread.missing > 0 || view.rows === 0 || !isWorthScaling(spread, call.precision)) return noScaling(equed);
    for (let i = 0; i < view.rows; i++) view.set(i, i, view.get(i, i));
    applyScales(view, part, s, s);
    equed[0] = 'Y';
    return { rows: s, columns: s };
  };
}
