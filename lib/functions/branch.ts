// The square root and the logarithm are cut along the negative real axis, which counts to the upper side. Rounding
// scatters the eigenvalues that lie on it to both sides, and a Jordan block that is torn in this way gives nonsense.
import type { Operand } from '../core/matrix.js';
import { Complex, EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { factorGuarded } from '../linear/guarded/factorization.js';
import { complexCopy, splitConjugatePairs } from '../nonsymmetric/decompose.js';
import { Pencil } from '../nonsymmetric/pencil.js';
import { clone } from '../primitives/dense/entries.js';
import { isTriangular } from './balancing.js';
import { eigenvaluesOf, type SchurForm } from './schur-form.js';

/** The slope below the axis that rounding gives to the eigenvalues of a Jordan block of order 12 or so. */
const STEEPEST = 0.05;

/** A Schur form on which the principal value can be computed: complex, if an eigenvalue lies on the cut. */
export interface Branch extends SchurForm {
  /** Whether an eigenvalue below the axis counts as on it. */
  readonly isOnCut: (value: Complex) => boolean;
}

const slope = ({ re, im }: Complex): number => (re < 0 && im < 0 ? im / re : Infinity);

function isNearlyEigenvalue(ws: Workspace, a: Operand, shift: number): boolean {
  return ws.frame(() => {
    const shifted = clone(ws, a);
    for (let i = 0; i < a.rows; i++) shifted.set(i, i, a.get(i, i) - shift, a.imag(i, i));
    return !(factorGuarded(ws, shifted, clone(ws, shifted)).rcond > 64 * a.rows * EPSILON);
  });
}

/** The slope up to which eigenvalues are on the axis to within rounding, by bisection; 0 if none is. */
function slopeOfNoise(ws: Workspace, a: Operand, values: Complex[]): number {
  const near = values.filter((value) => slope(value) < STEEPEST).sort((x, y) => slope(x) - slope(y));
  let [low, high] = [0, isTriangular(a) ? 0 : near.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isNearlyEigenvalue(ws, a, near[middle].re)) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return 0;
  const last = slope(near[low - 1]);
  return Math.min(2 * last, low < near.length ? (last + slope(near[low])) / 2 : Infinity);
}

export function principalBranch(ws: Workspace, a: Operand, form: SchurForm): Branch {
  const values = eigenvaluesOf(form.t);
  const noise = slopeOfNoise(ws, a, values);
  const isOnCut = (value: Complex) => slope(value) <= noise;
  if (a.width === 2 || !(noise > 0 || values.some(({ re, im }) => re < 0 && im === 0))) return { ...form, isOnCut };
  const [t, z] = [complexCopy(ws, form.t), complexCopy(ws, form.z)];
  splitConjugatePairs(new Pencil(t, undefined, undefined, z));
  return { t, z, isOnCut };
}

export const rootOn = ({ isOnCut }: Branch, value: Complex): Complex => value.sqrt.scaled(isOnCut(value) ? -1 : 1);

export function logarithmOn({ isOnCut }: Branch, value: Complex): Complex {
  const { re, im, abs } = value;
  const size = abs > 0.5 && abs < 2 ? Math.log1p((re - 1) * (re + 1) + im * im) / 2 : Math.log(abs);
  // Adding 0 turns −0 into 0.
  return new Complex(size, Math.atan2(im + 0, re) + (isOnCut(value) ? 2 * Math.PI : 0));
}
