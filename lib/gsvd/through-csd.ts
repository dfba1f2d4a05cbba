// The GSVD as a QR, a CSD and an RQ, after Stewart and Van Loan:
//
//   [A; B] = [Q₁; Q₂]·T,   Q₁ = U·C·Wᴴ,   Q₂ = V·S·Wᴴ,   Wᴴ·T = R·Qᴴ.
import { type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import { cosine } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { decomposeTwoByOne, twoByOneScratch } from '../csd/two-by-one.js';
import { setZero } from '../primitives/dense/entries.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { copy } from '../kernels/index.js';
import { factorRq } from '../qr/factor.js';
import { factorTwoTriangles } from '../qr/two-triangles.js';
import { multiplyTriangular } from '../primitives/triangular/multiply.js';
import type { Outcome, Shape, Triangles, TriangularMethod } from './types.js';

/** Where A has no row, and so there is no angle, the cosine is zero. */
export function setFromAngles(theta: Float64Array, c: Float64Array, s: Float64Array): void {
  for (let i = 0; i < c.length; i++) {
    c[i] = i < theta.length ? cosine(theta[i]) : 0;
    s[i] = i < theta.length ? Math.sin(theta[i]) : 1;
  }
}

/**
 * Completes the GSVD from a `csd` that gets the rows of A that are not zero, and room for U and V if they are wanted.
 * That writes them, c and s, leaves Wᴴ·T in b, and returns its `info`.
 */
export function aroundCsd(
  ws: Workspace,
  { a, b, rows, u, v, fresh, right }: Triangles,
  csd: (a: Matrix, u1: Matrix | undefined, u2: Matrix | undefined) => number,
): Outcome {
  const failed = ws.frame(() => {
    const u1 = u && (fresh ? u : ws.matrix(u.cols, u.cols));
    const u2 = v && (fresh ? v : ws.matrix(v.cols, v.cols));
    if (ws.frame(() => csd(a.block(0, 0, rows), u1, u2)) > 0) return true;
    if (u && u1 && !fresh) multiplyRight(ws, u, u1);
    if (v && u2 && !fresh) multiplyRight(ws, v, u2);
    return false;
  });
  if (failed) return { info: 1, cycles: 0 };
  const z = factorRq(ws, b, ws.vector(b.rows));
  for (const factor of right) z.applyRight(factor);
  setZero(b, STRICTLY_LOWER);
  return { info: 0, cycles: 0 };
}

/** Finds each cosine and sine to within a few ε. */
export const throughCsd: TriangularMethod = (ws, triangles) =>
  aroundCsd(ws, triangles, (a, u1, u2) => {
    const { b, c, s } = triangles;
    const theta = ws.reals(a.rows);
    const v1t = ws.matrix(b.rows, b.rows).t;
    // With B on top, no reflector touches a zero row of A.
    if (ws.frame(() => decomposeTwoByOne(ws, a, factorTwoTriangles(ws, b, a), theta, { u1, u2, v1t })) > 0) return 1;
    setFromAngles(theta, c, s);
    multiplyTriangular(ws, 'lower', b.t, v1t.t);
    copy(v1t, b);
    return 0;
  });

/** The entries of scratch that `throughCsd` takes, where the triangle of A has so many `rows`, and that of B has l. */
export function throughCsdScratch({ m, n, p, width, wanted }: Shape, rows: number, l: number, fresh: boolean): number {
  const inPlace = fresh ? Number(wanted.u) + Number(wanted.v) : 0;
  const decomposing = l * l + twoByOneScratch(rows + l, rows, l, width, 3);
  return (3 - inPlace) * l * l + Math.max(decomposing, l * Math.max(m, wanted.v ? p : 0, wanted.q ? n : 0));
}
