// Checks of eigenpairs that are written out in complex, and of spectra that are known.
import { ULP } from '../drivers/ratios.js';
import { norm1, product } from '../matgen/blas.js';
import { diagonal, minus, parts, type Dense, type Entry } from '../matgen/dense.js';
import { toComplex } from './eigenpairs.js';

/** ‖A·X − B·X·Λ‖ / (n·ulp·(‖A‖·‖X‖ + ‖B‖·‖X·Λ‖)). */
export function pairResidual(a: Dense, values: Entry[], vectors: Dense, b?: Dense): number {
  const x = toComplex(vectors);
  const stretched = product(
    x,
    diagonal(a.rows, a.rows, 2, (j) => values[j]),
  );
  const error = norm1(minus(product(toComplex(a), x), b ? product(toComplex(b), stretched) : stretched));
  return error === 0 ? 0 : error / (norm1(a) * norm1(x) + (b ? norm1(b) * norm1(stretched) : 0)) / (a.rows * ULP);
}

/** Matches each exact value with the nearest computed one that is left. Returns the largest error, over `size`. */
export function spectrumError(
  computed: Entry[],
  exact: Entry[],
  size = (value: Entry) => Math.hypot(...parts(value)),
): number {
  const left = computed.map(parts);
  const errors = exact.map((value) => {
    const [re, im] = parts(value);
    const distances = left.map(([x, y]) => Math.hypot(x - re, y - im));
    const least = Math.min(...distances);
    left.splice(distances.indexOf(least), 1);
    return least / size(value);
  });
  return computed.length === exact.length ? Math.max(0, ...errors) : NaN;
}
