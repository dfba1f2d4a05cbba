import { ROUNDOFF, sign } from '../../core/scalars.js';
import { rowCyclic } from '../orderings.js';
import { cosineOfTangent, jacobiTangent } from '../rotation.js';
import { runSweeps } from '../sweeps.js';

/** A real quadratic form of a few variables. It lives in plain arrays, since one is built for every rotation. */
export class QuadraticForm {
  private readonly matrix: Float64Array;
  private readonly vectors: Float64Array;

  constructor(readonly order: number) {
    this.matrix = new Float64Array(order * order);
    this.vectors = new Float64Array(order * order);
  }

  /** Adds weight·(vᵀx)², with v cut to the form's order. */
  addSquare(weight: number, v: ArrayLike<number>): void {
    const { order, matrix } = this;
    for (let j = 0; j < order; j++) for (let i = 0; i < order; i++) matrix[i + j * order] += weight * v[i] * v[j];
  }

  /** The unit vector that maximizes the form, with x₀ ≥ 0, by Jacobi's method. Leaves the form zero. */
  takeMaximizer(): number[] {
    const { order, matrix, vectors } = this;
    for (let at = 0; at < vectors.length; at++) vectors[at] = at % (order + 1) === 0 ? 1 : 0;
    runSweeps(() => {
      let rotated = false;
      rowCyclic(order, (i, j) => (rotated = this.annihilate(i, j) || rotated));
      return rotated;
    });
    let best = 0;
    for (let k = 1; k < order; k++) if (matrix[k * (order + 1)] > matrix[best * (order + 1)]) best = k;
    const x: number[] = [];
    for (let i = 0; i < order; i++) x.push(sign(vectors[best * order]) * vectors[i + best * order]);
    matrix.fill(0);
    return x;
  }

  private annihilate(i: number, j: number): boolean {
    const { order, matrix, vectors } = this;
    const first = matrix[i + i * order];
    const second = matrix[j + j * order];
    const off = matrix[i + j * order];
    if (!(Math.abs(off) > (ROUNDOFF / 64) * (Math.abs(first) + Math.abs(second)))) return false;
    const tangent = jacobiTangent(first - second, off);
    const c = cosineOfTangent(tangent);
    for (let k = 0; k < order; k++) {
      turn(vectors, k + i * order, k + j * order, c, c * tangent);
      turn(matrix, k + i * order, k + j * order, c, c * tangent);
    }
    for (let k = 0; k < order; k++) turn(matrix, i + k * order, j + k * order, c, c * tangent);
    matrix[i + j * order] = matrix[j + i * order] = 0;
    return true;
  }
}

function turn(data: Float64Array, p: number, q: number, c: number, s: number): void {
  const old = data[p];
  data[p] = c * old + s * data[q];
  data[q] = c * data[q] - s * old;
}
