// The step that joins the SVDs of two halves of a bidiagonal matrix: Gu and Eisenstat, "A divide-and-conquer algorithm
// for the bidiagonal SVD", 1995. In the bases of the halves' vectors the matrix is diagonal, but for the middle row z.
import type { Matrix } from '../core/matrix.js';
import { EPSILON, scaleToUnit, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { sortedOrder } from '../primitives/dense/permutations.js';
import { MergingFactor, type Term } from '../primitives/divide/merge.js';
import { type SecularRoots, solveSecular } from '../primitives/divide/secular.js';
import { givens, type Rotation } from '../primitives/rotations/givens.js';
import { largestEntry } from './chain.js';

/** Beside the largest entry, a z or a gap between two values of this size counts as zero. */
const TOLERANCE = 2 * EPSILON;

/** A column that is a singular vector already, or becomes one when its z is rotated into `partner`. */
export interface Deflation extends Rotation {
  readonly column: number;
  readonly partner?: number;
}

/** All that it takes to update the vectors. */
export interface Merge {
  readonly middle: number;
  /** In a block with one more column than rows, this clears the last z against the middle one. */
  readonly closing: Rotation;
  readonly deflations: Deflation[];
  /** The columns in the secular equation, the middle one first, and their scaled values. */
  readonly kept: number[];
  readonly poles: number[];
  readonly roots: SecularRoots;
}

function deflate(values: Float64Array, z: Float64Array, middle: number, negligible: number) {
  const kept = [middle];
  const deflations: Deflation[] = [];
  const rotateInto = (partner: number, column: number) => {
    const { c, s, r } = givens(z[partner], z[column]);
    z[partner] = r;
    deflations.push({ column, partner, c, s });
  };
  for (const column of sortedOrder(values, 'rising')) {
    if (column === middle) continue;
    if (Math.abs(z[column]) <= negligible) {
      deflations.push({ column, c: 1, s: 0 });
    } else if (values[column] <= negligible) {
      rotateInto(middle, column);
    } else {
      if (values[column] - values[kept[kept.length - 1]] <= negligible) rotateInto(column, kept.pop()!);
      kept.push(column);
    }
  }
  return { kept, deflations };
}

/**
 * `values` holds the halves' singular values on either side of `middle`, and z has an entry for each column. Overwrites
 * `values` with those of the whole: the roots, then the deflated ones. Returns nothing if a root is not found.
 */
export function mergeValues(ws: Workspace, values: Float64Array, z: Float64Array, middle: number): Merge | undefined {
  const closing = z.length > values.length ? givens(z[middle], z[values.length]) : { c: 1, s: 0, r: z[middle] };
  z[middle] = closing.r;
  values[middle] = 0;
  const largest = largestEntry({ d: values, e: z });
  const factor = scaleToUnit(largest);
  const old = ws.reals(values.length);
  for (let j = 0; j < old.length; j++) old[j] = factor * values[j];
  for (let j = 0; j < z.length; j++) z[j] *= factor;
  const { kept, deflations } = deflate(old, z, middle, TOLERANCE * (factor * largest));
  const alone = kept.length === 1 ? Math.abs(z[middle]) : undefined;
  // The middle column cannot be deflated, so it needs a weight, if one far below rounding.
  z[middle] = sign(z[middle]) * Math.max(Math.abs(z[middle]), EPSILON ** 2);
  const poles = kept.map((column) => old[column]);
  const roots = solveSecular(ws, {
    constant: 1,
    z: kept.map((column) => z[column]),
    poles: { form: 'squares', points: poles },
  });
  if (!roots) return undefined;
  const deflated = deflations.map(({ column }) => values[column]);
  for (let j = 0; j < kept.length; j++) {
    const pole = poles[roots.pole[j]];
    values[j] = (alone ?? Math.sqrt(pole * pole + roots.offset[j])) / factor;
  }
  values.set(deflated, kept.length);
  return { middle, closing, deflations, kept, poles, roots };
}

function update(ws: Workspace, factor: MergingFactor, merge: Merge, rotations: Deflation[], terms: Term[]): void {
  for (const { column, partner, c, s } of rotations) if (partner !== undefined) factor.rotate(partner, column, c, s);
  const deflated = merge.deflations.map(({ column }) => column);
  factor.merge(ws, terms, merge.roots.distances, deflated);
}

/** Turns diag(U₁, 1, U₂) into the left vectors of the whole. */
export function mergeLeft(ws: Workspace, merge: Merge, u: Matrix): void {
  const { middle, kept, poles, roots } = merge;
  const rotations = merge.deflations.filter(({ partner }) => partner !== middle);
  const terms = kept.map((column, pole) =>
    pole === 0 ? { column, numerator: -1 } : { column, numerator: poles[pole] * roots.z[pole], pole },
  );
  update(ws, new MergingFactor(u, middle + 1), merge, rotations, terms);
}

/** Turns diag(V₁, V₂), or rows of it, into the right vectors of the whole. V₁ has `upperRows` of the rows. */
export function mergeRight(ws: Workspace, merge: Merge, v: Matrix, upperRows: number): void {
  const { middle, closing, deflations, kept, roots } = merge;
  const factor = new MergingFactor(v, upperRows, middle + 1);
  const terms = kept.map((column, pole) => ({ column, numerator: roots.z[pole], pole }));
  const order = kept.length + deflations.length;
  if (v.cols > order) factor.rotate(middle, order, closing.c, closing.s);
  update(ws, factor, merge, deflations, terms);
}
