import { crossover } from '../core/crossovers.js';

/** Neighbouring roots that share one expansion of the terms of distant poles. */
export const rootsPerExpansion = crossover(96, 3);
/** The factor by which an expansion must cut the multiplications of a product, to be used. */
export const expansionGainFrom = crossover(1.2, 0);
