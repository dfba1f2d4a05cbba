// A diagonal block of a pencil that is changed by itself. The rest gets the changes later, by matrix products.
import type { Workspace } from '../core/workspace.js';
import { identity } from '../primitives/dense/entries.js';
import { multiplyLeft, multiplyRight } from '../primitives/dense/products.js';
import { Pencil, type Span } from './pencil.js';

/** Gives `change` a part of `block` as a pencil of its own, then applies its Q and Z to all that lies outside it. */
export function inWindow<T>(
  ws: Workspace,
  pencil: Pencil,
  block: Span,
  { start, end }: Span,
  change: (window: Pencil) => T,
): T {
  const { reach } = pencil;
  const order = end - start;
  return ws.frame(() => {
    const [a, b] = pencil.matrices.map((m) => m.block(start, start, order, order));
    const z = identity(ws, order);
    const window = new Pencil(a, b, b && identity(ws, order), z);
    const q = window.q ?? z;
    const result = change(window);
    for (const m of pencil.matrices) {
      // The block's own entries go by themselves, so that their rounding does not depend on the reach.
      multiplyRight(ws, m.block(block.start, start, start - block.start, order), z);
      multiplyRight(ws, m.block(reach.start, start, block.start - reach.start, order), z);
      multiplyLeft(ws, q.h, m.block(start, end, order, block.end - end));
      multiplyLeft(ws, q.h, m.block(start, block.end, order, reach.end - block.end));
    }
    if (pencil.q) multiplyRight(ws, pencil.q.columns(start, order), q);
    if (pencil.z) multiplyRight(ws, pencil.z.columns(start, order), z);
    return result;
  });
}
