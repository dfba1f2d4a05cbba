import { crossover } from '../core/crossovers.js';

/** Columns reduced to tridiagonal form between updates of the rest. */
export const tridiagonalBlock = crossover(16, 3);
/** The order up to which divide and conquer leaves a tridiagonal matrix to QR iteration. */
export const tridiagonalLeaf = crossover(24, 2);
