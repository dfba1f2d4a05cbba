// The Schur decompositions A = Z·T·Zᴴ and (A, B) = Q·(S, T)·Zᴴ, from start to end.
import { component, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy } from '../kernels/index.js';
import { setIdentity } from '../primitives/dense/entries.js';
import { isolateInPair } from './balance-pair.js';
import { isolateEigenvalues, undoIsolation } from './balance.js';
import { standardizeBlock } from './blocks.js';
import { reduceByRotations } from './hessenberg-triangular.js';
import { formHessenbergQ, reduceToHessenberg, triangularize } from './hessenberg.js';
import { Pencil, type Span } from './pencil.js';
import { inSafeRange } from './range.js';
import { schur } from './schur.js';
import type { Spectrum } from './spectrum.js';

/** Takes a full pencil that is triangular outside `active` to Schur form. Its Q and Z are only written. */
export function reduceAndIterate(ws: Workspace, pencil: Pencil, active: Span): Spectrum {
  const { a, b, q, z } = pencil;
  if (b) {
    for (const factor of [q, z]) if (factor) setIdentity(factor);
    triangularize(ws, pencil, b, active);
    reduceByRotations(ws, pencil, active);
  } else {
    ws.frame(() => {
      const tau = ws.vector(Math.max(0, a.rows - 1));
      reduceToHessenberg(ws, a, tau, active);
      if (z) formHessenbergQ(ws, a, tau, active, z);
    });
  }
  return schur(ws, pencil, active);
}

/** The entries of scratch that a Schur decomposition of order n takes, and its reordering. */
export const schurScratch = (n: number): number => 256 * n;

/**
 * Overwrites the pencil's A, and B if it has one, with their Schur form, and writes the Schur vectors to whichever of Q
 * and Z it has. A matrix alone has Z only.
 */
export function schurDecomposition(ws: Workspace, pencil: Pencil): Spectrum {
  const { a, b, q, z } = pencil;
  return inSafeRange(pencil.matrices, () => {
    const record = { left: ws.reals(a.rows), right: ws.reals(a.rows) };
    const active = b ? isolateInPair([a, b], record) : isolateEigenvalues([a], record.right);
    const spectrum = reduceAndIterate(ws, pencil, active);
    if (q) undoIsolation(q, active, record.left);
    if (z) undoIsolation(z, active, record.right);
    return spectrum;
  });
}

/** A complex copy of a real matrix, in scratch. */
export function complexCopy(ws: Workspace, m: Operand): Matrix {
  const result = ws.matrix(m.rows, m.cols, 2);
  copy(m, component(result, 0));
  return result;
}

/** Makes a real Schur form triangular. The pencil holds it, and its Schur vectors, in complex matrices. */
export function splitConjugatePairs(pencil: Pencil): void {
  for (let k = 0; k + 1 < pencil.a.rows; k++) if (pencil.a.abs(k + 1, k) !== 0) standardizeBlock(pencil, k++);
}
