import { crossover } from '../core/crossovers.js';

/** Rows and columns in a block of the two-sided block methods for the SVD, at most. */
export const twoSidedSvdBlock = crossover(64, 2);
