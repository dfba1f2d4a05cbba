// Scaling by powers of two, which keeps the work away from overflow and underflow.
import type { Matrix } from '../core/matrix.js';
import { Complex, isSafeSquare, sign } from '../core/scalars.js';
import { scaleSafely } from '../primitives/dense/scaling.js';
import { scale } from '../kernels/index.js';
import type { Eigenvalue, Spectrum } from './spectrum.js';

/** Up to this size of an entry, norms and unitary changes cannot overflow. */
export const LARGEST_ENTRY = 2 ** 1000;

/** The eigenvalue once A and B have been multiplied by these factors. */
export function scaleParts({ alpha, beta }: Eigenvalue, aFactor: number, bFactor: number): Eigenvalue {
  const { re, im } = alpha.scaled(aFactor);
  // An imaginary part marks a conjugate pair, so it must not underflow.
  const kept = im === 0 && alpha.im !== 0 ? sign(alpha.im) * Number.MIN_VALUE : im;
  return { alpha: new Complex(re, kept), beta: beta * bFactor };
}

/** The same, but where α or β would leave the normal numbers, both take a common factor that saves their ratio. */
export function scaleRatio(value: Eigenvalue, aFactor: number, bFactor: number): Eigenvalue {
  if (isSafeSquare(value.alpha.abs * aFactor) && isSafeSquare(value.beta * bFactor))
    return scaleParts(value, aFactor, bFactor);
  const [a, b] = [Math.log2(aFactor), Math.log2(bFactor)];
  const exponents = [Math.log2(value.alpha.abs) + a, Math.log2(Math.abs(value.beta)) + b].filter(Number.isFinite);
  const wanted = Math.max(0, Math.ceil(-1022 - Math.min(...exponents)));
  const common = 2 ** Math.min(wanted, Math.floor(1023 - Math.max(a, b, ...exponents)));
  return scaleParts(value, aFactor * common, bFactor * common);
}

/** Runs `solve` on A, or A and B, at a safe scale, and tells it the factors that undo that. Then scales them back, and the eigenvalues by `scaleBack`. */
export function inSafeRange(
  matrices: Matrix[],
  solve: (inverses: number[]) => Spectrum,
  scaleBack = scaleParts,
): Spectrum {
  const inverses = matrices.map((m) => 1 / scaleSafely(m, 1, Number.MAX_VALUE / LARGEST_ENTRY));
  const { values, info } = solve(inverses);
  if (scaleBack === scaleParts && inverses.every((inverse) => inverse === 1)) return { values, info };
  matrices.forEach((m, i) => inverses[i] !== 1 && scale(inverses[i], m));
  return { values: values.map((value) => scaleBack(value, inverses[0], inverses[1] ?? 1)), info };
}
