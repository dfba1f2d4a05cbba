import { crossover } from '../core/crossovers.js';

/** Rows in a block, where the caller does not choose. */
export const eberleinBlock = crossover(16, 2);
