// Reordering the eigenvalues of a Schur form.
import type { Workspace } from '../core/workspace.js';
import { blockOrder, blockStart, eigenvalues, standardizeForm } from './blocks.js';
import type { Pencil } from './pencil.js';
import { inSafeRange } from './range.js';
import type { Eigenvalue } from './spectrum.js';
import { swapBlocks } from './swap.js';

/**
 * Moves the block that starts at row `from` past its neighbours, until it starts at `to` or has passed that. Returns
 * where it starts then, and whether no exchange was refused.
 */
export function moveBlock(ws: Workspace, pencil: Pencil, from: number, to: number): { at: number; stable: boolean } {
  const { a } = pencil;
  const order = blockOrder(a, from);
  let at = from;
  while (from < to ? at < to : at > to) {
    const next = from < to ? at + blockOrder(a, at + order) : blockStart(a, at - 1);
    const stable =
      from < to ? swapBlocks(ws, pencil, at, order, next - at) : swapBlocks(ws, pencil, next, at - next, order);
    if (!stable) return { at, stable };
    at = next;
  }
  return { at, stable: true };
}

/**
 * Moves the block that holds row `from` to the place of the one that holds row `to`. Returns where it started, and what
 * `moveBlock` does.
 */
export function moveEigenvalue(
  ws: Workspace,
  pencil: Pencil,
  from: number,
  to: number,
): { start: number; at: number; stable: boolean } {
  const { a } = pencil;
  const [start, place] = [blockStart(a, from), blockStart(a, to)];
  const target = start < place ? place + blockOrder(a, place) - blockOrder(a, start) : place;
  let moved = { at: start, stable: true };
  inSafeRange(pencil.matrices, () => {
    moved = moveBlock(ws, pencil, start, target);
    return { values: [], info: 0 };
  });
  return { start, ...moved };
}

export interface Reordered {
  readonly values: Eigenvalue[];
  /** How many eigenvalues were chosen. */
  readonly count: number;
  /** False if an exchange was refused. The pencil is then in Schur form, but only partly reordered. */
  readonly stable: boolean;
}

/** The choice with each conjugate pair in it whole. */
export function withConjugates(pencil: Pencil, chosen: ArrayLike<boolean | number>): boolean[] {
  const whole: boolean[] = [];
  for (let k = 0; k < pencil.a.rows; k = whole.length) {
    if (blockOrder(pencil.a, k) === 1) whole.push(Boolean(chosen[k]));
    else whole.push(Boolean(chosen[k] || chosen[k + 1]), Boolean(chosen[k] || chosen[k + 1]));
  }
  return whole;
}

/** Moves the chosen eigenvalues to the top, in the order that they have. Choosing one of a conjugate pair chooses both. */
export function reorder(ws: Workspace, pencil: Pencil, chosen: ArrayLike<boolean | number>): Reordered {
  const whole = withConjugates(pencil, chosen);
  let stable = true;
  const { values } = inSafeRange(pencil.matrices, () => {
    for (let k = 0, top = 0, order: number; k < whole.length && stable; k += order) {
      order = blockOrder(pencil.a, k);
      if (!whole[k]) continue;
      stable = moveBlock(ws, pencil, k, top).stable;
      top += order;
    }
    standardizeForm(pencil, ws.precision);
    return { values: eigenvalues(pencil, 0), info: 0 };
  });
  return { values, count: whole.filter(Boolean).length, stable };
}
