import type { Operand } from '../../lib/core/matrix.js';
import { hypot } from '../../lib/core/scalars.js';
import { footprint } from '../../lib/core/workspace.js';
import { clone, maxAbs } from '../../lib/primitives/dense/entries.js';
import { withWorkspace } from '../../lib/kernels/execution.js';
import { gemm } from '../../lib/kernels/index.js';
import { type Matrix, viewOf } from '../matrix.js';
import { product } from './product.js';

/** How much smaller than the tolerance a probe's answer must be, to make up for cancellation in it. */
const MARGIN = 1e-4;

/** The largest entry of (XᴴX − I)·v, in O(n²). The entries of v have sizes from 1 to 2, and no pattern. */
function probe(x: Operand): number {
  const doubles = footprint(x.rows, x.cols + 2, x.width) + 4;
  return withWorkspace(x.width, doubles, doubles, (ws) => {
    const [staged, v, image] = [clone(ws, x), ws.vector(x.cols), ws.vector(x.rows)];
    for (let j = 0; j < x.cols; j++) {
      const wave = Math.sin((j + 1) ** 2);
      v.set(j, 0, wave + Math.sign(wave));
    }
    gemm(1, staged, v, 0, image);
    gemm(1, staged.h, image, -1, v);
    return maxAbs(v);
  });
}

/** The largest entry of XᴴX − I, and its place. */
function worstEntry(x: Operand): { size: number; i: number; j: number } {
  const gram = viewOf(product(x.h, x));
  let worst = { size: 0, i: 0, j: 0 };
  for (let j = 0; j < gram.cols; j++) {
    for (let i = 0; i <= j; i++) {
      const distance = hypot(gram.get(i, j) - (i === j ? 1 : 0), gram.imag(i, j));
      const size = Number.isNaN(distance) ? Infinity : distance;
      if (size > worst.size) worst = { size, i, j };
    }
  }
  return worst;
}

/** Refuses X if an entry of XᴴX − I is above the tolerance. The product is formed only where a probe leaves doubt. */
export function requireOrthonormal(caller: string, name: string, x: Matrix, tolerance: number): void {
  if (probe(viewOf(x)) < MARGIN * tolerance) return;
  const { size, i, j } = worstEntry(viewOf(x));
  if (size <= tolerance) return;
  const what = i === j ? `squared length of column ${i + 1}` : `inner product of columns ${i + 1} and ${j + 1}`;
  throw new RangeError(
    `${caller}: ${name} is not ${x.complex ? 'unitary (orthogonal)' : 'orthogonal'}: the ${what} is off by ` +
      `${size.toExponential(1)}, and the option 'tolerance' allows ${Number(tolerance.toPrecision(2)).toExponential()}`,
  );
}
