import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy, gemm, norm, scale } from '../kernels/index.js';
import { rotate } from '../rotations/givens.js';

/** What an old column gives to new column j: `numerator` / (P[pole] − root j), or without a pole `numerator` itself. */
export interface Term {
  readonly column: number;
  readonly numerator: number;
  readonly pole?: number;
}

const UPPER = 0;
const BOTH = 1;
const LOWER = 2;

function divideByDistances(numerators: Float64Array, poles: Int32Array, distances: Matrix, column: Matrix): void {
  const { data: from, offset: p } = distances;
  const { data: to, offset: q } = column;
  for (let i = 0; i < poles.length; i++) to[q + i] = poles[i] < 0 ? numerators[i] : numerators[i] / from[p + poles[i]];
}

/** The normalized coefficients of each new column. */
function coefficients(ws: Workspace, terms: Term[], distances: Matrix): Matrix {
  const result = ws.matrix(terms.length, distances.cols, 1);
  const numerators = ws.reals(terms.length);
  const poles = ws.integers(terms.length);
  terms.forEach(({ numerator, pole = -1 }, i) => {
    numerators[i] = numerator;
    poles[i] = pole;
  });
  for (let j = 0; j < result.cols; j++) {
    const column = result.col(j);
    divideByDistances(numerators, poles, distances.col(j), column);
    scale(1 / norm(column), column);
  }
  return result;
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
      const old = ws.matrix(matrix.rows, grouped.length + deflated.length, 1);
      grouped.forEach(({ column }, j) => copy(matrix.col(column), old.col(j)));
      deflated.forEach((column, j) => copy(matrix.col(column), old.col(grouped.length + j)));
      const mix = coefficients(ws, grouped, distances);
      const fresh = matrix.columns(0, mix.cols);
      const used = old.columns(0, grouped.length);
      gemm(1, used.block(0, 0, upperRows, upperCount), mix.block(0, 0, upperCount), 0, fresh.block(0, 0, upperRows));
      gemm(1, used.block(upperRows, lowerFirst), mix.block(lowerFirst, 0), 0, fresh.block(upperRows, 0));
      copy(old.columns(grouped.length), matrix.columns(mix.cols, deflated.length));
    });
  }
}
