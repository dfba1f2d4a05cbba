import { family } from '../call/family.js';

const isMonotonic = (d: Float64Array): boolean =>
  [1, -1].some((direction) => d.every((value, i) => i === 0 || direction * value >= direction * d[i - 1]));

/**
 * Computes the reciprocal condition numbers of eigenvectors or singular vectors, which are the gaps between each value
 * and the nearest other. The error in vector i, as an angle, is about ε·‖A‖₂/sep(i). No gap is given as less than
 * ε·‖A‖₂.
 *
 * @param job - `'E'` for the eigenvectors of a symmetric or Hermitian matrix; `'L'` or `'R'` for the left or the right
 *   singular vectors of a general one.
 * @param m - Rows of the matrix.
 * @param n - Its columns. Not referenced with `'E'`.
 * @param d - The m eigenvalues, or the min(m, n) singular values; ascending or descending.
 * @param sep - Gets a gap for each value.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sdisna, ddisna] = family('sdisna ddisna', 'job:ELR m n d:r[] sep:r[] info', (call) => {
  const { m, n } = call.args;
  const { roundoff, safeMin, largest } = call.precision;
  const job = call.option('job', 'ELR');
  call.sizes('m');
  if (job !== 'E') call.sizes('n');
  const count = job === 'E' ? m : Math.min(m, n);
  const d = call.reals('d', count, 'read').subarray(0, count);
  if (d.every(Number.isFinite) && !isMonotonic(d)) call.refuse('d', 'must be ascending or descending');
  if (job !== 'E' && d.some((value) => value < 0)) call.refuse('d', 'has a negative singular value');
  const sep = call.reals('sep', count, 'write');
  // The longer side has vectors for a zero value too.
  const hasZero = (job === 'L' && m > n) || (job === 'R' && m < n);
  return call.runInPlace(0, () => {
    const norm = Math.max(Math.abs(d[0]), Math.abs(d[count - 1]));
    const least = norm === 0 ? roundoff : Math.max(roundoff * norm, safeMin);
    const gapAfter = (i: number) => (i >= 0 && i < count - 1 ? Math.abs(d[i + 1] - d[i]) : largest);
    for (let i = 0; i < count; i++) {
      sep[i] = Math.max(least, Math.min(gapAfter(i - 1), gapAfter(i), hasZero ? d[i] : largest));
    }
  });
});
