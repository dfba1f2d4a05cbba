// A normal matrix has orthonormal eigenvectors, its Schur vectors. Back-substitution would lose that in a cluster.
import type { Matrix, Operand } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { norm, scale } from '../kernels/index.js';
import { columnLengths } from '../primitives/dense/columns.js';
import { clone } from '../primitives/dense/entries.js';
import { probe } from '../primitives/dense/probe.js';
import { product } from '../primitives/dense/products.js';
import { normalize } from '../primitives/dense/scaling.js';
import { schurDecomposition } from './decompose.js';
import { forEachVector } from './eigenvector.js';
import { Pencil } from './pencil.js';
import type { Spectrum } from './spectrum.js';

const noiseOf = (n: number): number => 8 * (n + 4) * EPSILON;

/** Whether A commutes with its adjoint on a probe. Each row is judged by its own size, so grading does not deceive. */
function seemsNormal(ws: Workspace, given: Operand): boolean {
  // Each row is as long as its column, which nearly all other matrices fail at once.
  if (Math.abs(norm(given.col(0)) / norm(given.row(0)) - 1) > 1e-6) return false;
  return ws.frame(() => {
    const [a, x] = [clone(ws, given), probe(ws, given.rows)];
    normalize(a);
    const [first, second] = [product(ws, a, product(ws, a.h, x)), product(ws, a.h, product(ws, a, x))];
    const lengths = columnLengths(a);
    const bounds = lengths.map((_, j) => lengths.reduce((sum, length, i) => sum + length * a.abs(i, j), 0));
    return bounds.every((bound, i) => first.at(i).minus(second.at(i)).abs <= noiseOf(a.rows) * bound);
  });
}

/** Whether a Schur form is block diagonal but for rounding errors, with normal blocks. */
function isNormalForm(t: Operand): boolean {
  const noise = noiseOf(t.rows) * columnLengths(t).reduce((x, y) => Math.max(x, y), 0);
  for (let j = 1; j < t.cols; j++) {
    for (let i = 0; i < j - 1; i++) if (t.abs(i, j) > noise) return false;
    if (t.at(j - 1, j).plus(t.at(j, j - 1)).abs > noise) return false;
  }
  return true;
}

/** If A is normal, returns its eigenvalues, and writes to z its eigenvectors, in LAPACK's storage. */
export function normalEigenproblem(ws: Workspace, a: Operand, z: Matrix): Spectrum | undefined {
  if (!seemsNormal(ws, a)) return undefined;
  return ws.frame(() => {
    const t = clone(ws, a);
    const spectrum = schurDecomposition(ws, new Pencil(t, undefined, undefined, z));
    if (spectrum.info !== 0 || !isNormalForm(t)) return undefined;
    forEachVector(z, spectrum.values, (x, _, k) => {
      // The block [a b; −b a] has the vector (1, i) for a + i·b.
      if (x.im) scale(-Math.sign(t.get(k + 1, k)), x.im);
      x.normalizeLength();
    });
    return spectrum;
  });
}
