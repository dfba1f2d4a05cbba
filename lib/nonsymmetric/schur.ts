import { band, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { setZero } from '../primitives/dense/entries.js';
import { eigenvalues, standardizeForm } from './blocks.js';
import { iterate } from './iteration.js';
import type { Pencil, Span } from './pencil.js';
import { inSafeRange } from './range.js';
import type { Spectrum } from './spectrum.js';

/**
 * Takes a pencil to Schur form. Only the upper Hessenberg part of A and the upper triangle of B are read. Outside
 * `active`, A must be triangular too.
 */
export function schur(ws: Workspace, pencil: Pencil, active: Span): Spectrum {
  const { a, b } = pencil;
  setZero(a, band(undefined, -2));
  if (b) setZero(b, STRICTLY_LOWER);
  return inSafeRange(pencil.matrices, () => {
    for (let k = 0; k < a.rows; k++) if (k < active.start || k >= active.end) pencil.makeNonnegative(k, k, k + 1);
    const info = iterate(ws, pencil, active);
    if (b && ws.precision.single) standardizeForm(pencil, ws.precision, info);
    return { values: eigenvalues(pencil, info), info };
  });
}
