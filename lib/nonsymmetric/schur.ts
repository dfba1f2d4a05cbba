import { band, type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import { Complex, scaleToUnit, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { maxAbs, setZero } from '../dense/entries.js';
import { scale } from '../kernels/index.js';
import { type Eigenvalue, eigenvalues } from './blocks.js';
import { iterate } from './iteration.js';
import type { Pencil, Span } from './pencil.js';

export interface Spectrum {
  readonly values: Eigenvalue[];
  /** 0, or if the iteration gave up, the index from which on the values are right. */
  readonly info: number;
}

/** Up to this size of an entry, norms and unitary changes cannot overflow. */
export const LARGEST_ENTRY = 2 ** 1000;

/** Scales a small matrix up to norm 1, and a huge one down no further than it must, lest its small entries vanish. */
function scaleIntoRange(m: Matrix): number {
  const size = maxAbs(m);
  const factor = size < 1 ? scaleToUnit(size) : size > LARGEST_ENTRY ? scaleToUnit(size / LARGEST_ENTRY) : 1;
  if (factor !== 1) scale(factor, m);
  return factor;
}

/** Runs `solve` on A, or A and B, scaled by powers of two away from overflow and underflow, and then scales back. */
export function inSafeRange(matrices: Matrix[], solve: () => Spectrum): Spectrum {
  const factors = matrices.map(scaleIntoRange);
  const { values, info } = solve();
  matrices.forEach((m, i) => factors[i] !== 1 && scale(1 / factors[i], m));
  const [aFactor, bFactor = 1] = factors;
  const unscale = ({ alpha, beta }: Eigenvalue): Eigenvalue => {
    const { re, im } = alpha.scaled(1 / aFactor);
    // An imaginary part marks a conjugate pair, so it must not underflow.
    const kept = im === 0 && alpha.im !== 0 ? sign(alpha.im) * Number.MIN_VALUE : im;
    return { alpha: new Complex(re, kept), beta: beta / bFactor };
  };
  return { values: values.map(unscale), info };
}

/**
 * Takes a pencil to Schur form. Only the upper Hessenberg part of A and the upper triangle of B are read, and outside
 * `active` A counts as triangular too.
 */
export function schur(ws: Workspace, pencil: Pencil, active: Span): Spectrum {
  const { a, b } = pencil;
  setZero(a, band(undefined, -2));
  if (b) setZero(b, STRICTLY_LOWER);
  return inSafeRange(pencil.matrices, () => {
    for (let k = 0; k < a.rows; k++) {
      if (k + 1 < a.rows && (k < active.start || k + 1 >= active.end)) a.set(k + 1, k, 0);
      if (k < active.start || k >= active.end) pencil.makeNonnegative(k, k, k + 1);
    }
    const info = iterate(ws, pencil, active);
    return { values: eigenvalues(pencil, info), info };
  });
}
