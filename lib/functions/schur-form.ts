// The Schur form as matrix functions and matrix equations use it.
import type { Matrix, Operand } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { gemm } from '../kernels/index.js';
import { blockOrder } from '../nonsymmetric/blocks.js';
import { schurDecomposition } from '../nonsymmetric/decompose.js';
import { Pencil } from '../nonsymmetric/pencil.js';
import { clone } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';

/** A = z·t·zᴴ. In a real t, a conjugate pair has a 2×2 block with equal entries on its diagonal. */
export interface SchurForm {
  readonly t: Matrix;
  readonly z: Matrix;
}

/** The form of a copy of a, in scratch; `undefined` if the iteration does not converge. */
export function schurForm(ws: Workspace, a: Operand): SchurForm | undefined {
  const [t, z] = [clone(ws, a), ws.matrix(a.rows, a.cols)];
  const { info } = ws.frame(() => schurDecomposition(ws, new Pencil(t, undefined, undefined, z)));
  return info === 0 ? { t, z } : undefined;
}

/** The eigenvalue of the diagonal block that starts at row k; of a pair, that above the real axis. */
export function blockValue(t: Operand, k: number): Complex {
  if (blockOrder(t, k) === 1) return t.at(k, k);
  return new Complex(t.get(k, k), Math.sqrt(t.abs(k, k + 1)) * Math.sqrt(t.abs(k + 1, k)));
}

export function eigenvaluesOf(t: Operand): Complex[] {
  const values: Complex[] = [];
  for (let k = 0; k < t.rows; k = values.length) {
    values.push(blockValue(t, k));
    if (blockOrder(t, k) === 2) values.push(values[k].conj);
  }
  return values;
}

/** Writes f of t's diagonal blocks to those of x, which may be t. */
export function mapBlocks(t: Operand, x: Matrix, f: (value: Complex) => Complex): void {
  for (let k = 0, order: number; k < t.rows; k += order) {
    order = blockOrder(t, k);
    const value = blockValue(t, k);
    const image = f(value);
    x.put(k, k, image);
    if (order === 1) continue;
    // The block is re·I + im·J with J² = −I, and so acts as the complex number does.
    x.put(k + 1, k + 1, image);
    x.set(k, k + 1, (t.get(k, k + 1) / value.im) * image.im);
    x.set(k + 1, k, (t.get(k + 1, k) / value.im) * image.im);
  }
}

/** x ← left·x·right. */
export function multiplyBothSides(ws: Workspace, left: Operand, x: Matrix, right: Operand): void {
  ws.frame(() => gemm(1, product(ws, left, x), right, 0, x));
}
