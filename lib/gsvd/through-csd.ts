// The GSVD as a QR, a CSD and an RQ, after Stewart and Van Loan:
//
//   [A; B] = [Q₁; Q₂]·T,   Q₁ = U·C·Wᴴ,   Q₂ = V·S·Wᴴ,   Wᴴ·T = R·Qᴴ.
import { type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { cosine } from '../csd/bands.js';
import { decomposeTwoByOne, twoByOneScratch } from '../csd/two-by-one.js';
import { setZero } from '../primitives/dense/entries.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { copy } from '../kernels/index.js';
import { factorRq } from '../qr/factor.js';
import { factorTwoTriangles } from '../qr/two-triangles.js';
import { multiplyTriangular } from '../primitives/triangular/multiply.js';
import type { Outcome, Triangles } from './types.js';

export function throughCsd(ws: Workspace, { a, b, rows, u, v, fresh, right, c, s }: Triangles): Outcome {
  const l = b.rows;
  const theta = ws.reals(rows);
  const info = ws.frame(() => {
    const roomFor = (factor?: Matrix) => factor && (fresh ? factor : ws.matrix(factor.cols, factor.cols));
    const factors = { u1: roomFor(u), u2: roomFor(v), v1t: ws.matrix(l, l).t };
    const ofA = a.block(0, 0, rows);
    // With B on top, no reflector touches a zero row of A.
    if (ws.frame(() => decomposeTwoByOne(ws, ofA, factorTwoTriangles(ws, b, ofA), theta, factors)) > 0) return 1;
    if (u && !fresh) multiplyRight(ws, u, factors.u1!);
    if (v && !fresh) multiplyRight(ws, v, factors.u2!);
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

/** The entries of scratch that `throughCsd` takes, if its factors have up to `tallest` rows, and so many are fresh. */
export function throughCsdScratch(rows: number, l: number, tallest: number, width: number, fresh: number): number {
  const decomposing = l * l + twoByOneScratch(rows + l, rows, l, width, 3);
  return (3 - fresh) * l * l + Math.max(decomposing, tallest * l);
}
