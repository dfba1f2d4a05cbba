import { crossover } from '../core/crossovers.js';

/** The order up to which a triangular system is solved by substitution. */
export const substitutionUpTo = crossover(32, 2);
/** The order up to which a product treats a triangle as a full square. */
export const fullSquareUpTo = crossover(24, 2);
