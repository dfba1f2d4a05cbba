// The diagonal scalings under which a matrix is judged singular or not. All factors are powers of two.
import { type Band, endRow, firstRow, type Matrix, type Operand, WHOLE } from '../../core/matrix.js';
import { DOUBLE } from '../../core/precision.js';
import { scaleToUnit } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';
import { sumLines } from '../../kernels/sizes.js';
import { divideByPowers } from '../../primitives/dense/exponents.js';
import { applyScales, columnScales, roundToPowers, rowScales } from '../equilibrate.js';
import { matchingExponents } from './matching.js';

/** The scaled matrix is diag(rows)·A·diag(columns). */
export interface Scales {
  readonly rows?: Float64Array;
  readonly columns?: Float64Array;
}

/** Sizes, with |re| + |im| for that of a complex number. */
export interface Survey {
  /** The largest column sum. */
  readonly norm: number;
  /** The least sum of a row or a column. */
  readonly least: number;
}

/** Rows and columns whose sums lie within this factor gain nothing from scaling. */
const EVEN = 64;

/** Measures a square matrix with dense columns, in one pass. */
export function survey(ws: Workspace, a: Operand, part: Band = WHOLE): Survey {
  return ws.frame(() => {
    const { data, rows: n, width } = a;
    const [ofRows, ofColumns] = [ws.matrix(n, 1, 1), ws.matrix(n, 1, 1)];
    const { data: sums, offset } = ofRows;
    const isDone = part === WHOLE && sumLines(a, ofRows, ofColumns);
    for (let j = 0; j < n && !isDone; j++) {
      let sum = 0;
      for (let i = firstRow(part, j), end = endRow(part, j, n), at = a.index(i, j); i < end; i++, at += width) {
        const size = width === 1 ? Math.abs(data[at]) : Math.abs(data[at]) + Math.abs(data[at + 1]);
        sum += size;
        sums[offset + i] += size;
      }
      ofColumns.set(j, 0, sum);
    }
    let [norm, least] = [0, Infinity];
    for (let k = 0; k < n; k++) {
      norm = Math.max(norm, ofColumns.get(k));
      least = Math.min(least, ofColumns.get(k), ofRows.get(k));
    }
    return { norm, least };
  });
}

export const isEven = ({ norm, least }: Survey): boolean => norm <= EVEN * least && least > 1e-100 && norm < 1e100;

/** Scales the rows of a, and then its columns, to a largest entry near 1. With a row or column of zeros it does nothing. */
export function equilibrate(a: Matrix, part: Band = WHOLE): Scales {
  const [rows, columns] = [new Float64Array(a.rows), new Float64Array(a.cols)];
  if (rowScales(a, part, rows, DOUBLE).missing) return {};
  roundToPowers(rows);
  if (columnScales(a, part, rows, columns, DOUBLE).missing) return {};
  roundToPowers(columns);
  applyScales(a, part, rows, columns);
  return { rows, columns };
}

/** Scales a Hermitian matrix alike on both sides, by the roots of these sizes. */
export function equilibrateHermitian(a: Matrix, size: (j: number) => number): Scales {
  const factors = new Float64Array(a.rows).map((_, j) => scaleToUnit(Math.sqrt(size(j))));
  applyScales(a, WHOLE, factors, factors);
  return { rows: factors, columns: factors };
}

/** Writes `given` to a under the scaling of its best matching, unless there is none, or that leaves the range. */
export function scaleByMatching(ws: Workspace, given: Operand, a: Matrix): Scales | undefined {
  const exponents = matchingExponents(ws, given);
  if (!exponents) return undefined;
  const { rows, columns } = exponents;
  if ([rows, columns].some((list) => list.some((e) => Math.abs(e) > 1022))) return undefined;
  copy(given, a);
  divideByPowers(a, (i, j) => -(rows[i] + columns[j]));
  return { rows: rows.map((e) => 2 ** e), columns: columns.map((e) => 2 ** e) };
}
