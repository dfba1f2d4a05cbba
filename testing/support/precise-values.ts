// Reference values in O(n³) steps on long integers. A pivoted Cholesky factor is a well-conditioned matrix with scaled
// rows, so rounding it to doubles changes each singular value in its last digits only, and Jacobi's method keeps those.
import type { Dense } from '../matgen/dense.js';
import { dot, type Precise, precise, sqrt, toNumber } from './precise.js';

/** Binary places. Entries may range from 1e-50 to 1e20, and a value below 1e-60 counts as zero. */
const BITS = 500;

/** The pivots, and the columns of the Cholesky factor, of a semidefinite matrix that has twice `bits` places. */
function pivotedCholesky(entry: (i: number, j: number) => bigint, n: number, bits: bigint) {
  const columns = Array.from({ length: n }, (): bigint[] => []);
  const rest = columns.map((_, j) => entry(j, j));
  const pivots: number[] = [];
  while (pivots.length < n) {
    const k = rest.reduce((best, size, j) => (size > rest[best] ? j : best), 0);
    if (rest[k] < 1n << ((6n * bits) / 5n)) break;
    const [root, above] = [sqrt(rest[k]), [...columns[k]]];
    columns.forEach((column, j) => {
      const next = pivots.includes(j) ? 0n : (entry(k, j) - dot(above, column)) / root;
      column.push(next);
      rest[j] = j === k ? 0n : rest[j] - next * next;
    });
    pivots.push(k);
  }
  return { pivots, columns };
}

const inner = (x: number[], y: number[]): number => x.reduce((sum, entry, i) => sum + entry * y[i], 0);

/** The lengths of the vectors, falling, once rotations have made them orthogonal. */
function lengthsByJacobi(vectors: number[][]): number[] {
  for (let sweep = 0, rotated = true; rotated; sweep++) {
    if (sweep > 100) throw new Error('the reference SVD did not converge');
    rotated = false;
    for (let j = 1; j < vectors.length; j++) {
      for (let i = 0; i < j; i++) {
        const [x, y] = [vectors[i], vectors[j]];
        const [xx, xy, yy] = [inner(x, x), inner(x, y), inner(y, y)];
        if (Math.abs(xy) <= 1e-15 * Math.sqrt(xx * yy)) continue;
        const angle = Math.atan((2 * xy) / (xx - yy)) / 2;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        for (let k = 0; k < x.length; k++) {
          const old = x[k];
          x[k] = c * old + s * y[k];
          y[k] = c * y[k] - s * old;
        }
        rotated = true;
      }
    }
  }
  return vectors.map((x) => Math.sqrt(inner(x, x))).sort((x, y) => y - x);
}

/** The square roots of the eigenvalues of such a matrix, falling. */
function roots(entry: (i: number, j: number) => bigint, { columns: given, bits, width }: Precise): number[] {
  const { pivots, columns } = pivotedCholesky(entry, given.length, bits);
  const values = lengthsByJacobi(pivots.map((_, i) => columns.map((column) => toNumber(column[i], bits))));
  return Array.from({ length: given.length / width }, (_, j) => values[width * j] ?? 0);
}

const valuesOf = (a: Precise): number[] => roots((i, j) => dot(a.columns[i], a.columns[j]), a);

/** One for each column, falling, each to about 14 digits. */
export const referenceSingularValues = (a: Dense): number[] => valuesOf(precise(a, BITS));

/** Those of a Hermitian semidefinite matrix, falling. */
export function referenceEigenvalues(a: Dense): number[] {
  const whole = precise(a, BITS);
  return roots((i, j) => whole.columns[j][i] << whole.bits, whole).map((root) => root * root);
}

/** The α/β of any pair, falling: as many as the exact rank of A over B. */
export function referenceQuotients(a: Dense, b: Dense): number[] {
  const [top, bottom] = [precise(a, BITS), precise(b, BITS)];
  const { bits } = top;
  const stack = top.columns.map((column, j) => [...column, ...bottom.columns[j]]);
  const { pivots, columns } = pivotedCholesky((i, j) => dot(stack[i], stack[j]), stack.length, bits);
  const basis: bigint[][] = [];
  pivots.forEach((j, k) => {
    const known = (i: number) => basis.reduce((sum, earlier, h) => sum + earlier[i] * columns[j][h], 0n);
    basis.push(stack[j].map((entry, i) => ((entry << bits) - known(i)) / columns[j][k]));
  });
  const cut = a.rows * a.width;
  const cosines = valuesOf({ ...top, columns: basis.map((column) => column.slice(0, cut)) });
  const sines = valuesOf({ ...top, columns: basis.map((column) => column.slice(cut)) }).reverse();
  return cosines.map((cosine, j) => cosine / sines[j]);
}
