// Eigenvectors of a symmetric tridiagonal matrix from its values, by Wilkinson's inverse iteration from random starts,
// as Jessup and Ipsen advise.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { divide } from '../../primitives/dense/columns.js';
import { range } from '../../primitives/dense/permutations.js';
import { gemm, norm, scale } from '../../kernels/index.js';
import { noise } from './noise.js';
import { type Block, normOf } from './sturm.js';

const MOST_STEPS = 8;
/** A solution is scaled down whenever it outgrows this, and no pivot is smaller than the inverse of its square. */
const HUGE = 2 ** 300;

/** T − σ·I = P·L·U, with partial pivoting, for solving systems that are singular to working precision. */
export class ShiftedLu {
  /** Row i of U is at 3i. */
  private readonly u: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly exchanged: Uint8Array;

  constructor(private readonly block: Block) {
    const n = block.d.length;
    this.u = new Float64Array(3 * n);
    this.multipliers = new Float64Array(n);
    this.exchanged = new Uint8Array(n);
  }

  factor(shift: number): void {
    const { u, multipliers, exchanged } = this;
    const { d, e } = this.block;
    const least = Math.max(EPSILON * Math.abs(shift), HUGE ** -2);
    let pivot = d[0] - shift;
    let beside = e.length > 0 ? e[0] : 0;
    for (let i = 0; i < d.length; i++) {
      const below = i < e.length ? e[i] : 0;
      const next = i < e.length ? d[i + 1] - shift : 0;
      const after = i + 1 < e.length ? e[i + 1] : 0;
      const exchange = Math.abs(below) > Math.abs(pivot);
      const lead = exchange ? below : pivot;
      const multiplier = (exchange ? pivot : below) / (lead || 1);
      exchanged[i] = Number(exchange);
      multipliers[i] = multiplier;
      u[3 * i] = 1 / (Math.abs(lead) >= least ? lead : lead < 0 ? -least : least);
      u[3 * i + 1] = exchange ? next : beside;
      u[3 * i + 2] = exchange ? after : 0;
      pivot = exchange ? beside - multiplier * next : next - multiplier * beside;
      beside = exchange ? -multiplier * after : after;
    }
  }

  /** Overwrites a dense real vector with a multiple of (T − σ·I)⁻¹ times it. */
  solve(vector: Matrix): void {
    const { u, multipliers, exchanged } = this;
    const { data: x, offset, rows: n } = vector;
    let carried = x[offset];
    for (let i = 0; i < n - 1; i++) {
      const next = x[offset + i + 1];
      x[offset + i] = exchanged[i] ? next : carried;
      carried = exchanged[i] ? carried - multipliers[i] * next : next - multipliers[i] * carried;
    }
    x[offset + n - 1] = carried;
    for (let i = n - 1, next = 0, after = 0; i >= 0; i--) {
      const entry = (x[offset + i] - u[3 * i + 2] * after - u[3 * i + 1] * next) * u[3 * i];
      x[offset + i] = entry;
      after = next;
      next = entry;
      if (Math.abs(entry) <= HUGE) continue;
      scale(1 / Math.abs(entry), vector);
      after /= Math.abs(entry);
      next = Math.sign(entry);
    }
  }
}

/** ‖T·x − λ·x‖ for a dense unit vector x, and the least that any λ would give. */
export function residualOf(
  { d, e }: Block,
  value: number,
  { data: x, offset }: Matrix,
): [given: number, least: number] {
  let [squares, along] = [0, 0];
  for (let i = 0, at = offset; i < d.length; i++, at++) {
    const entry = (d[i] - value) * x[at] + (i > 0 ? e[i - 1] * x[at - 1] : 0) + (i < e.length ? e[i] * x[at + 1] : 0);
    squares += entry * entry;
    along += entry * x[at];
  }
  return [Math.sqrt(squares), Math.sqrt(Math.max(0, squares - along * along))];
}

/** Makes x a unit vector orthogonal to some orthonormal columns. Twice is enough, as Kahan and Parlett showed. */
export function orthonormalize(ws: Workspace, x: Matrix, others: Matrix): void {
  divide(x, norm(x));
  if (others.cols === 0) return;
  ws.frame(() => {
    const overlaps = ws.matrix(others.cols, 1, 1);
    for (let pass = 0, length = 0; pass < 2 && length < Math.SQRT1_2; pass++) {
      gemm(1, others.t, x, 0, overlaps);
      gemm(-1, others, overlaps, 1, x);
      divide(x, (length = norm(x)) || 1);
    }
  });
}

/**
 * Writes a vector for each of a block's values, which ascend and are in its scale, to the dense real columns of z. Each
 * is kept orthogonal to those of close values. Returns the columns that did not converge.
 */
export function inverseIteration(ws: Workspace, block: Block, values: Float64Array, z: Matrix): number[] {
  const n = z.rows;
  if (n === 1) return (values.forEach((_, j) => z.set(0, j, 1)), range(values.length).slice(1));
  const size = normOf(block);
  const close = size * Math.max(1e-3, 1 / n);
  const goal = (4 + Math.sqrt(n)) * EPSILON * size;
  const [lu, random] = [new ShiftedLu(block), noise(n)];
  const failed: number[] = [];
  for (let j = 0, first = 0, shift = -Infinity; j < values.length; j++) {
    while (values[j] - values[first] > close) first++;
    const [x, others] = [z.col(j), z.columns(first, j - first)];
    // A shift that all but equals an earlier value would bring back that value's vector alone.
    const apart = 4 * EPSILON * Math.abs(values[j]);
    shift = j > 0 && values[j] - values[j - 1] < apart ? Math.max(shift, values[j] + apart) : values[j];
    lu.factor(shift);
    for (let i = 0; i < n; i++) x.set(i, 0, random());
    let residual = Infinity;
    for (let step = 0, passes = 0; step < MOST_STEPS && passes < 2; step++) {
      if (step === MOST_STEPS / 2 && passes === 0) lu.factor(shift + goal);
      lu.solve(x);
      orthonormalize(ws, x, others);
      residual = residualOf(block, values[j], x)[1];
      if (residual <= goal) passes++;
    }
    if (!(residual <= Math.sqrt(ws.precision.epsilon) * size && norm(x) > 0.5)) failed.push(j);
  }
  return failed;
}
