// Every block size and threshold, as measured, and as `configure({ crossovers: 'smallest' })` lowers it.
import { settings } from './settings.js';

/** A native BLAS multiplies three times as fast, which moves some of the crossovers. */
export const tuning = { forBlas: false };

/* @__NO_SIDE_EFFECTS__ */
export function crossover(tuned: number, smallest: number, withBlas: number = tuned): () => number {
  return () => (settings.crossovers === 'smallest' ? smallest : tuning.forBlas ? withBlas : tuned);
}

/** Doubles in a call's matrices from which `kernels: 'auto'` copies them to the SIMD kernels. */
export const simdFrom = crossover(36, 0);
/** Multiplications in a kernel call from which threads share it. */
export const threadsFrom = crossover(100_000, 1);

/** Reflectors in one block. */
export const reflectorBlock = crossover(32, 3, 64);
/** Entries of the matrix that they act on, from which reflectors are gathered in blocks. */
export const blockedReflectorsFrom = crossover(40_000, 0, 15_000);
/** Rows or columns that a product updates in place at a time, which bounds its scratch. */
export const slabSize = crossover(512, 7);
/** Rotations recorded for each column of a factor before they are applied. */
export const recordedSweeps = crossover(32, 1);

/** Columns from which an unblocked step of a bidiagonalization is cut into parts that threads can share. */
export const stepInPartsFrom = crossover(160, 1);
/** The order from which the bidiagonal CSD divides and conquers. */
export const csdDivideFrom = crossover(48, 1);
/** The order of the pair from which the GSVD goes through the CSD. That keeps fewer tiny values than the sweeps. */
export const gsvdByCsdFrom = crossover(12, 1);
/** The same, for a pair that has no tiny values. */
export const tameGsvdByCsdFrom = crossover(6, 1);

/** The ratio of the long side to the short from which the SVD starts with a QR factorization. */
export const qrFirstFrom = crossover(1.6, 1.6);
/** The largest block that the divide-and-conquer SVD leaves to QR iteration. It is at least 2. */
export const svdLeafOrder = crossover(20, 2);
/** Columns that the reduction to bidiagonal form eliminates between updates of the rest. */
export const bidiagonalPanel = crossover(16, 3);
/** Entries of the rest from which it does so. */
export const bidiagonalPanelsFrom = crossover(4_000_000, 0, 50_000);
/** Entries of the trailing matrix for each part of a step of that reduction. Threads share the parts. */
export const entriesPerPart = crossover(50_000, 20);

/** Neighbouring roots that share one expansion of the terms of distant poles. */
export const rootsPerExpansion = crossover(112, 3);
/** The factor by which an expansion must cut the multiplications of a product, to be used. */
export const expansionGainFrom = crossover(1.2, 0);

/** The order up to which a triangular system is solved by substitution. */
export const substitutionUpTo = crossover(32, 2);
/** The order up to which a product treats a triangle as a full square. */
export const fullSquareUpTo = crossover(24, 2);

/** Columns reduced to tridiagonal form between updates of the rest. */
export const tridiagonalBlock = crossover(16, 3);
/** The order up to which divide and conquer leaves a tridiagonal matrix to QR iteration. */
export const tridiagonalLeaf = crossover(24, 2);

/** The order of an unreduced block from which the QR and QZ iterations deflate early. */
export const earlyDeflationFrom = crossover(120, 7);
/** Eigenvectors that are found, then multiplied by the Schur vectors, at a time. */
export const eigenvectorPanel = crossover(64, 3);

/** Columns in a tile of a one-sided Jacobi sweep, so that two tiles stay in cache. */
export const hestenesTile = crossover(32, 2);
/** The order from which one-sided Jacobi gets V from a triangular system, not from the product of its rotations. */
export const solveForVFrom = crossover(48, 4);
/** Columns in a block of one-sided block Jacobi, at most. */
export const gramBlock = crossover(1024, 2);

/** Columns in a block of the block Hermitian Jacobi and Hari–Zimmermann methods. */
export const congruenceBlock = crossover(20, 2);

/** Rows in a block, where the caller does not choose. */
export const eberleinBlock = crossover(16, 2);
