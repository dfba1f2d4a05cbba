import { crossover } from '../core/crossovers.js';

/** Columns in a tile of a one-sided Jacobi sweep, so that two tiles stay in cache. */
export const hestenesTile = crossover(32, 2);
/** The order from which one-sided Jacobi gets V from a triangular system, not from the product of its rotations. */
export const solveForVFrom = crossover(48, 4);
/** Columns in a block of one-sided block Jacobi, at most. */
export const gramBlock = crossover(1024, 2);
