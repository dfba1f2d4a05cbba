import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';
import { rotate } from '../rotations/givens.js';
import { type Cauchy, multiplyCauchy } from './cauchy.js';

/** What an old column gives to new column j: `numerator` / (P[pole] − root j), or without a pole `numerator` itself. */
export interface Term {
  readonly column: number;
  readonly numerator: number;
  readonly pole?: number;
}

const UPPER = 0;
const BOTH = 1;
const LOWER = 2;

function toCauchy(ws: Workspace, terms: Term[], distances: Matrix): Cauchy {
  const [numerators, poles] = [ws.matrix(terms.length, 1, 1), ws.integers(terms.length)];
  terms.forEach(({ numerator, pole = -1 }, i) => {
    numerators.set(i, 0, numerator);
    poles[i] = pole;
  });
  return { numerators, poles, distances };
}

/**
 * A real factor at a merge of divide and conquer. It starts block diagonal, and it remembers which columns are still
 * zero in one half, since that saves half the work of the product.
 */
export class MergingFactor {
  private readonly halves: number[] = [];

  /** The upper diagonal block of `matrix` has `upperRows` rows and `upperCols` columns. */
  constructor(
    private readonly matrix: Matrix,
    private readonly upperRows: number,
    upperCols: number = upperRows,
  ) {
    for (let j = 0; j < matrix.cols; j++) this.halves.push(j < upperCols ? UPPER : LOWER);
  }

  /** A deflating rotation: columns (i, j) ← (c·i + s·j, c·j − s·i). */
  rotate(i: number, j: number, c: number, s: number): void {
    rotate(this.matrix.col(i), this.matrix.col(j), c, s);
    if (this.halves[i] !== this.halves[j]) this.halves[i] = this.halves[j] = BOTH;
  }

  /**
   * Overwrites the first columns with the normalized sums of the terms, one for each root, and the next with the old
   * columns `deflated`. Takes scratch of up to twice the factor's size.
   */
  merge(ws: Workspace, terms: Term[], distances: Matrix, deflated: number[]): void {
    const { matrix, halves, upperRows } = this;
    const groups: Term[][] = [[], [], []];
    for (const term of terms) groups[halves[term.column]].push(term);
    const grouped = groups[UPPER].concat(groups[BOTH], groups[LOWER]);
    const upperCount = grouped.length - groups[LOWER].length;
    const lowerFirst = groups[UPPER].length;
    ws.frame(() => {
      const old = ws.uncleared(matrix.rows, grouped.length + deflated.length, 1);
      grouped.forEach(({ column }, j) => copy(matrix.col(column), old.col(j)));
      deflated.forEach((column, j) => copy(matrix.col(column), old.col(grouped.length + j)));
      const used = old.columns(0, grouped.length);
      multiplyCauchy(ws, toCauchy(ws, grouped, distances), [
        { factor: used.block(0, 0, upperRows, upperCount), top: 0, target: matrix.block(0, 0, upperRows) },
        { factor: used.block(upperRows, lowerFirst), top: lowerFirst, target: matrix.block(upperRows, 0) },
      ]);
      copy(old.columns(grouped.length), matrix.columns(distances.cols, deflated.length));
    });
  }
}
