// Several sweeps at once, as the chain of small bulges of Braman, Byers and Mathias. It takes more arithmetic than the
// sweeps one by one, but nearly all in matrix products.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import type { Pencil, Span } from './pencil.js';
import { Sweeper } from './sweep.js';
import { inWindow } from './window.js';

/** Steps by which each bulge follows the one before. */
const SPACING = 3;

/** Chases `count` bulges off the block. `writeLead` gives the first column of each one's shift polynomial in turn. */
export function sweepInChain(
  ws: Workspace,
  pencil: Pencil,
  block: Span,
  count: number,
  writeLead: (lead: Matrix) => void,
): void {
  const { start, end } = block;
  const stride = SPACING * count;
  const place = (head: number, bulge: number) => Math.max(start, Math.min(end - 1, head - SPACING * bulge));
  for (let head = start; place(head, count - 1) < end - 1; head += stride) {
    // A bulge hangs one column to the left of its next step, and two rows below it.
    const top = Math.max(start, place(head, count - 1) - 1);
    inWindow(ws, pencil, block, { start: top, end: Math.min(end, head + stride + 3) }, (window) => {
      const sweeper = new Sweeper(ws, window);
      for (let bulge = 0; bulge < count; bulge++) {
        if (head === start) writeLead(sweeper.lead);
        sweeper.chase(
          { start: start - top, end: end - top },
          place(head, bulge) - top,
          place(head + stride, bulge) - top,
        );
      }
    });
  }
}
