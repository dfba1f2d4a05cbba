// Every block size and threshold, as measured, and as `configure({ crossovers: 'smallest' })` lowers it.
import { settings } from './settings.js';

/* @__NO_SIDE_EFFECTS__ */
export function crossover(tuned: number, smallest: number): () => number {
  return () => (settings.crossovers === 'tuned' ? tuned : smallest);
}

/** Doubles in a call's matrices from which `kernels: 'auto'` copies them to the SIMD kernels. */
export const simdFrom = crossover(64, 0);
/** Multiplications in a kernel call from which threads share it. */
export const threadsFrom = crossover(100_000, 1);

/** Reflectors in one block. */
export const reflectorBlock = crossover(32, 3);
/** Entries of the matrix that they act on, from which reflectors are gathered in blocks. */
export const blockedReflectorsFrom = crossover(40_000, 0);
/** Rows or columns that a product updates in place at a time, which bounds its scratch. */
export const slabSize = crossover(512, 7);
/** Rotations recorded for each column of a factor before they are applied. */
export const recordedSweeps = crossover(32, 1);

/** Columns from which a step of the CSD's bidiagonalization is cut into parts that threads can share. */
export const stepInPartsFrom = crossover(160, 1);
/** The order from which the bidiagonal CSD divides and conquers. */
export const csdDivideFrom = crossover(40, 1);
/** The order of the triangular pair from which the GSVD goes through the CSD. */
export const gsvdByCsdFrom = crossover(12, 1);
