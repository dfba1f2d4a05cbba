// The merge of Sutton's divide-and-conquer CSD: the CSD of two broken arrows with orthonormal columns,
//
//   top: [ −r_end  0; −r·sin ψ  cos ψ ]      bottom: [ r_start  0; r·cos ψ  sin ψ ].
import { cosine, EPSILON, HALF_PI } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { sortedOrder } from '../primitives/dense/permutations.js';
import type { MergingFactor, Term } from '../primitives/divide/merge.js';
import { solveSecular } from '../primitives/divide/secular.js';
import { givens } from '../primitives/rotations/givens.js';

/** Far below the paper's bound, of order n²ε, which costs three digits of residual. */
const TOLERANCE = 2 * EPSILON;

export interface Arrows {
  /** Indexed by column, as are the factors. The entries at `shaft` are not used. */
  readonly psi: Float64Array;
  readonly r: Float64Array;
  readonly shaft: number;
  rStart: number;
  rEnd: number;
}

export interface MergingFactors {
  readonly u1: MergingFactor;
  readonly u2: MergingFactor;
}

/** Splits off the columns whose angle is already one of the CSD. The rest come back in rising order, all apart. */
function deflate(arrows: Arrows, { u1, u2 }: MergingFactors): { kept: number[]; deflated: number[] } {
  const { psi, r, shaft } = arrows;
  const kept: number[] = [];
  const deflated: number[] = [];
  /** Rotates r[i] into the weight of column `into`, and returns the new weight. */
  const fold = (i: number, into: number, weight: number, factors: MergingFactor[]): number => {
    const rotation = givens(weight, r[i]);
    for (const factor of factors) factor.rotate(into, i, rotation.c, rotation.s);
    return rotation.r;
  };
  for (const i of sortedOrder(psi, 'rising')) {
    if (i === shaft) continue;
    const survivor = kept.at(-1);
    if (Math.abs(r[i]) <= TOLERANCE) {
      // Nothing ties the column to the shaft.
    } else if (psi[i] <= TOLERANCE) {
      arrows.rStart = fold(i, shaft, arrows.rStart, [u2]);
      psi[i] = 0;
    } else if (HALF_PI - psi[i] <= TOLERANCE) {
      arrows.rEnd = fold(i, shaft, arrows.rEnd, [u1]);
      psi[i] = HALF_PI;
    } else if (survivor !== undefined && psi[i] - psi[survivor] <= TOLERANCE) {
      r[survivor] = fold(i, survivor, r[survivor], [u1, u2]);
    } else {
      kept.push(i);
      continue;
    }
    deflated.push(i);
  }
  return { kept, deflated };
}

/** The end poles cannot be deflated, so their weights get a floor. What that adds to a zero angle is rounded off. */
const raised = (weight: number): number => (Math.abs(weight) < EPSILON ** 2 ? EPSILON ** 2 : weight);

/** Overwrites ψ with the angles of the CSD, and updates the factors to match. Returns whether it succeeded. */
export function mergeArrows(ws: Workspace, arrows: Arrows, factors: MergingFactors): boolean {
  const { psi, r, shaft } = arrows;
  const { kept, deflated } = deflate(arrows, factors);
  const angles = new Float64Array([0, ...kept.map((i) => psi[i]), HALF_PI]);
  const sin = angles.map(Math.sin);
  const cos = angles.map(cosine);
  const roots = solveSecular(ws, {
    constant: 0,
    z: [raised(arrows.rStart), ...kept.map((i) => r[i]), raised(arrows.rEnd)],
    poles: { form: 'squared sines', points: angles },
  });
  if (!roots) return false;

  const { z, distances } = roots;
  const end = kept.length + 1;
  const merge = (factor: MergingFactor, ofShaft: Term, weight: (pole: number) => number): void => {
    const terms = kept.map((column, k): Term => ({ column, numerator: z[k + 1] * weight(k + 1), pole: k + 1 }));
    factor.merge(ws, [ofShaft, ...terms], distances, deflated);
  };
  merge(factors.u1, { column: shaft, numerator: z[end], pole: end }, (k) => sin[k]);
  merge(factors.u2, { column: shaft, numerator: z[0], pole: 0 }, (k) => cos[k]);

  const deflatedAngles = deflated.map((i) => psi[i]);
  roots.offset.forEach((mu, j) => {
    const k = roots.pole[j];
    const angle = Math.atan2(Math.sqrt(sin[k] ** 2 + mu), Math.sqrt(cos[k] ** 2 - mu));
    psi[j] = angle <= TOLERANCE / 4 ? 0 : angle;
  });
  psi.set(deflatedAngles, end);
  return true;
}
