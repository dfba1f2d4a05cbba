// Francis's QR iteration and Moler and Stewart's QZ iteration, which differ only in what `Pencil.turn` does.
import { crossover, earlyDeflationFrom } from '../core/crossovers.js';
import { component, type Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copy } from '../kernels/index.js';
import { eigenvalues, standardizeBlock } from './blocks.js';
import { sweepInChain } from './bulge-chain.js';
import { blockNorm, lastUnreducedBlock, NEGLIGIBLE, splitOffInfinite } from './deflation.js';
import { deflateEarly } from './early-deflation.js';
import { Pencil, type Span } from './pencil.js';
import { Quotient, type ShiftPair } from './shifts.js';
import { conjugate, type Eigenvalue } from './spectrum.js';
import { Sweeper } from './sweep.js';

// A round is one choice of shifts and their sweeps. These count the rounds since an eigenvalue last converged.
const EXCEPTIONAL_EVERY = 10;
/** From here on a real problem takes its shifts from `trailingPair`. */
const COMPLEX_SHIFTS_FROM = 20;
/** From here on a subdiagonal entry need only be small beside the norm, which is still backward stable. */
const LENIENT_FROM = 35;
const MOST_ROUNDS = 300;

const TRAILING_ORDER = 12;

/** The most sweeps that go at once. That pays only where matrix products are much faster than rotations. */
const bulgesInChain = crossover(1, 2, 16);

/**
 * An eigenvalue of the end of a real block, found in complex arithmetic, and its conjugate. Francis's shifts can wander
 * for ever between two close conjugate pairs, which a shift that need not come with its conjugate tells apart.
 */
function trailingPair(ws: Workspace, pencil: Pencil, { start, end }: Span): Eigenvalue[] {
  const order = Math.min(end - start, TRAILING_ORDER);
  return ws.frame(() => {
    const [a, b] = pencil.matrices.map((m) => {
      const complex = ws.matrix(order, order, 2);
      copy(m.block(end - order, end - order, order, order), component(complex, 0));
      return complex;
    });
    const window = new Pencil(a, b, undefined, undefined, 'values');
    const last = eigenvalues(window, iterate(ws, window, { start: 0, end: order }))[order - 1];
    return [last, conjugate(last)];
  });
}

/**
 * Takes the `active` part of a Hessenberg–triangular pencil to Schur form, from the bottom up. Returns 0, or if it
 * gives up, the row from which on it has converged.
 */
export function iterate(ws: Workspace, pencil: Pencil, active: Span): number {
  const [aNorm, bNorm = 1] = pencil.matrices.map((m) => blockNorm(m, active));
  const quotient = new Quotient(pencil, aNorm, bNorm);
  const sweeper = new Sweeper(ws, pencil);
  let shifts: ShiftPair[] = [];
  let rounds = 0;

  function smallBlockShifts(block: Span): ShiftPair[] {
    const hasStalled = pencil.a.width === 1 && rounds >= COMPLEX_SHIFTS_FROM;
    return hasStalled ? quotient.inPairs(trailingPair(ws, pencil, block)) : [quotient.francisShifts(block.end)];
  }

  /** Works on the last unreduced block, and returns how many eigenvalues at its end are now final. */
  function advance(block: Span): number {
    const { start, end } = block;
    const order = end - start;
    if (order > 1 && splitOffInfinite(pencil, block, EPSILON * bNorm)) return 0;
    if (order === 1) pencil.makeNonnegative(start, start, end);
    if (order === 2) standardizeBlock(pencil, start);
    if (order <= 2) return order;
    if (order < earlyDeflationFrom()) shifts = [];
    if (shifts.length === 0) {
      if (++rounds % EXCEPTIONAL_EVERY === 0) shifts = [quotient.exceptionalShifts(end, rounds / EXCEPTIONAL_EVERY)];
      else if (order < earlyDeflationFrom()) shifts = smallBlockShifts(block);
      else {
        const { deflated, shifts: values } = deflateEarly(ws, pencil, block, iterate);
        // After a rich harvest, another look is cheaper than sweeps. The worst shifts do not repay theirs.
        if (deflated < values.length / 4) shifts = quotient.inPairs(values).slice(Math.floor(values.length / 5));
        return deflated;
      }
    }
    const writeLead = (lead: Matrix) => quotient.writeFirstColumn(start, shifts.pop()!, lead);
    const bulges = Math.ceil(shifts.length / Math.ceil(shifts.length / bulgesInChain()));
    if (bulges > 1) sweepInChain(ws, pencil, block, bulges, writeLead);
    else {
      writeLead(sweeper.lead);
      sweeper.sweep(block);
    }
    return 0;
  }

  for (let { end } = active; end > active.start;) {
    if (rounds > MOST_ROUNDS) return end;
    const floor = rounds < LENIENT_FROM ? NEGLIGIBLE : EPSILON * aNorm;
    const block = lastUnreducedBlock(pencil, { start: active.start, end }, floor);
    pencil.focus(block);
    const converged = advance(block);
    if (converged > 0) rounds = 0;
    end -= converged;
  }
  return 0;
}
