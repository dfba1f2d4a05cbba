import { crossover } from '../core/crossovers.js';

/** Columns in a block of the block Hermitian Jacobi and Hari–Zimmermann methods. */
export const congruenceBlock = crossover(20, 2);
