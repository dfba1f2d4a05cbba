// Bartels and Stewart's substitution in Jonsson and Kågström's recursive form, where matrix products do nearly all the
// work. It solves any system of equations whose terms are an unknown matrix times a Schur form on one side.
import { crossover } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import { gemm, scale } from '../../kernels/index.js';
import { type Probe, RIGHT_SIDE, type SmallSystem, STRIDE } from './small-system.js';

/** The rows and columns up to which a part is solved entry by entry. At least 2. */
const leafOrder = crossover(8, 2);

/** In equation number `equation`, the unknown number `unknown` times ± an upper quasi-triangular matrix. */
export interface Term {
  readonly matrix: Matrix;
  readonly sign: number;
  readonly unknown: number;
  readonly equation: number;
}

/** For each k, whether rows k − 1 and k belong to one diagonal block. */
function joints(terms: Term[]): boolean[] {
  const joined = [false];
  for (let k = 1; k < terms[0].matrix.rows; k++) joined.push(terms.some(({ matrix }) => matrix.abs(k, k - 1) !== 0));
  joined.push(false);
  return joined;
}

function middle(joined: boolean[], start: number, end: number): number {
  // The product's tiles have four rows and columns.
  const half = start + (end - start > 8 ? 4 * Math.round((end - start) / 8) : (end - start) >> 1);
  return joined[half] ? half + 1 : half;
}

function realSum(
  u: Float64Array,
  p: number,
  uStep: number,
  v: Float64Array,
  q: number,
  vStep: number,
  count: number,
): number {
  let sum = 0;
  for (; count > 0; count--, p += uStep, q += vStep) sum += u[p] * v[q];
  return sum;
}

export class Substitution {
  /** The factor by which the right sides have been scaled, lest the solution overflow. */
  scale = 1;
  /** Whether this is one real equation, with one term on each side. */
  private readonly isPlain: boolean;
  private readonly joinedRows: boolean[];
  private readonly joinedColumns: boolean[];

  /** `x` holds the right side of each equation, and gets the unknown of the same number. */
  constructor(
    private readonly left: Term[],
    private readonly right: Term[],
    private readonly x: Matrix[],
    private readonly system: SmallSystem,
    private readonly probe?: Probe,
  ) {
    this.isPlain = x[0].width === 1 && left.length === 1 && right.length === 1 && !probe;
    this.joinedRows = joints(left);
    this.joinedColumns = joints(right);
  }

  rescale(factor: number): void {
    for (const m of this.x) scale(factor, m);
    this.scale *= factor;
  }

  /** Solves for the part with these rows and columns, once all below it and to its left has been taken out of it. */
  solve(top: number, bottom: number, first: number, end: number): void {
    const { x } = this;
    const rows = bottom - top;
    const cols = end - first;
    if (Math.max(rows, cols) <= leafOrder()) return this.solveLeaf(top, bottom, first, end);
    if (rows >= cols) {
      const i = middle(this.joinedRows, top, bottom);
      this.solve(i, bottom, first, end);
      for (const { matrix, sign, unknown, equation } of this.left) {
        const solved = x[unknown].block(i, first, bottom - i, cols);
        gemm(-sign, matrix.block(top, i, i - top, bottom - i), solved, 1, x[equation].block(top, first, i - top, cols));
      }
      this.solve(top, i, first, end);
    } else {
      const j = middle(this.joinedColumns, first, end);
      this.solve(top, bottom, first, j);
      for (const { matrix, sign, unknown, equation } of this.right) {
        const solved = x[unknown].block(top, first, rows, j - first);
        gemm(-sign, solved, matrix.block(first, j, j - first, end - j), 1, x[equation].block(top, j, rows, end - j));
      }
      this.solve(top, bottom, j, end);
    }
  }

  private solveLeaf(top: number, bottom: number, first: number, end: number): void {
    for (let j = first, q: number; j < end; j += q) {
      q = this.joinedColumns[j + 1] ? 2 : 1;
      for (let below = bottom, p: number; below > top; below -= p) {
        p = this.joinedRows[below - 1] ? 2 : 1;
        if (p + q === 2 && this.isPlain && this.solveEntry(below - 1, j, bottom, first)) continue;
        this.solveBlock(below - p, p, j, q, bottom, first);
      }
    }
  }

  /** The commonest block, without the cost of a system. Returns false, with nothing done, where that would take care. */
  private solveEntry(i: number, j: number, bottom: number, first: number): boolean {
    const x = this.x[0];
    const { matrix: a, sign: aSign } = this.left[0];
    const { matrix: b, sign: bSign } = this.right[0];
    const below = realSum(a.data, a.index(i, i + 1), a.colStep, x.data, x.index(i + 1, j), x.rowStep, bottom - i - 1);
    const before = realSum(x.data, x.index(i, first), x.colStep, b.data, b.index(first, j), b.rowStep, j - first);
    const side = x.get(i, j) - aSign * below - bSign * before;
    const pivot = aSign * a.get(i, i) + bSign * b.get(j, j);
    if (!this.system.dividesSafely(side, pivot)) return false;
    x.set(i, j, side / pivot);
    return true;
  }

  /** Solves for the p×q block at (i, j), in a leaf that reaches down to row `bottom` and back to column `first`. */
  private solveBlock(i: number, p: number, j: number, q: number, bottom: number, first: number): void {
    const { x, system, left, right } = this;
    const size = p * q;
    system.clear(x.length * size);
    for (let c = 0, place = 0; c < q; c++) {
      for (let r = 0; r < p; r++, place++) {
        for (let e = 0; e < x.length; e++) {
          system.re[(e * size + place) * STRIDE + RIGHT_SIDE] = x[e].get(i + r, j + c);
          system.im[(e * size + place) * STRIDE + RIGHT_SIDE] = x[e].imag(i + r, j + c);
        }
        for (let t = 0; t < left.length; t++) {
          const { matrix, sign, unknown, equation } = left[t];
          const row = (equation * size + place) * STRIDE;
          for (let k = 0; k < p; k++) this.add(row + unknown * size + c * p + k, sign, matrix, i + r, i + k);
          this.subtractSum(row + RIGHT_SIDE, sign, matrix, x[unknown], i + r, j + c, i + p, bottom);
        }
        for (let t = 0; t < right.length; t++) {
          const { matrix, sign, unknown, equation } = right[t];
          const row = (equation * size + place) * STRIDE;
          for (let k = 0; k < q; k++) this.add(row + unknown * size + k * p + r, sign, matrix, j + k, j + c);
          this.subtractSum(row + RIGHT_SIDE, sign, x[unknown], matrix, i + r, j + c, first, j);
        }
      }
    }
    const factor = system.solve(this.probe);
    if (factor !== 1) this.rescale(factor);
    for (let e = 0, at = RIGHT_SIDE; e < x.length; e++) {
      for (let c = 0; c < q; c++) {
        for (let r = 0; r < p; r++, at += STRIDE) x[e].set(i + r, j + c, system.re[at], system.im[at]);
      }
    }
  }

  private add(at: number, sign: number, m: Matrix, i: number, j: number): void {
    this.system.re[at] += sign * m.get(i, j);
    if (m.width === 2) this.system.im[at] += sign * m.imag(i, j);
  }

  /** Subtracts ± the sum of a(i, k)·b(k, j), over k from `from` up to `to`, from an entry of the system. */
  private subtractSum(
    at: number,
    sign: number,
    a: Matrix,
    b: Matrix,
    i: number,
    j: number,
    from: number,
    to: number,
  ): void {
    const { data: u, colStep } = a;
    const { data: v, rowStep } = b;
    let re = 0;
    let im = 0;
    for (let k = from, p = a.index(i, k), q = b.index(k, j); k < to; k++, p += colStep, q += rowStep) {
      re += u[p] * v[q];
      if (a.width === 1) continue;
      re -= u[p + 1] * v[q + 1];
      im += u[p] * v[q + 1] + u[p + 1] * v[q];
    }
    this.system.re[at] -= sign * re;
    this.system.im[at] -= sign * im;
  }
}
