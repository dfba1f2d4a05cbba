// The GSVD as a QR, a CSD and an RQ, after Stewart and Van Loan:
//
//   [A; B] = [Q₁; Q₂]·T,   Q₁ = U·C·Wᴴ,   Q₂ = V·S·Wᴴ,   Wᴴ·T = R·Qᴴ.
import { STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { cosine } from '../csd/bands.js';
import { decomposeTwoByOne, twoByOneScratch } from '../csd/two-by-one.js';
import { setZero } from '../dense/entries.js';
import { multiplyRight } from '../dense/products.js';
import { copy } from '../kernels/index.js';
import { factorRq } from '../qr/factor.js';
import { factorTwoTriangles } from '../qr/two-triangles.js';
import { multiplyTriangular } from '../triangular/multiply.js';
import type { Outcome, Triangles } from './types.js';

export function throughCsd(ws: Workspace, { a, b, rows, u, v, right, c, s }: Triangles): Outcome {
  const l = b.rows;
  const theta = ws.reals(rows);
  const info = ws.frame(() => {
    const factors = { u1: u && ws.matrix(rows, rows), u2: v && ws.matrix(l, l), v1t: ws.matrix(l, l).t };
    const ofA = a.block(0, 0, rows);
    // With B on top, no reflector touches a zero row of A.
    if (ws.frame(() => decomposeTwoByOne(ws, ofA, factorTwoTriangles(ws, b, ofA), theta, factors)) > 0) return 1;
    if (u) multiplyRight(ws, u, factors.u1!);
    if (v) multiplyRight(ws, v, factors.u2!);
    multiplyTriangular(ws, 'lower', b.t, factors.v1t.t);
    copy(factors.v1t, b);
    return 0;
  });
  if (info) return { info, cycles: 0 };
  const z = factorRq(ws, b, ws.vector(l));
  for (const factor of right) z.applyRight(factor);
  setZero(b, STRICTLY_LOWER);
  for (let i = 0; i < l; i++) {
    c[i] = i < rows ? cosine(theta[i]) : 0;
    s[i] = i < rows ? Math.sin(theta[i]) : 1;
  }
  return { info: 0, cycles: 0 };
}

/** The entries of scratch that `throughCsd` takes, if its factors have up to `tallest` rows. */
export function throughCsdScratch(rows: number, l: number, tallest: number, width: number): number {
  const decomposing = l * l + twoByOneScratch(rows + l, rows, l, width, 3);
  return 2 * l * l + rows * rows + Math.max(decomposing, tallest * l);
}
