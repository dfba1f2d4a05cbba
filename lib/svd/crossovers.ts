import { crossover } from '../core/crossovers.js';

/** The ratio of the long side to the short from which the SVD starts with a QR factorization. */
export const qrFirstFrom = crossover(1.6, 1.6);
/** The largest block that the divide-and-conquer SVD leaves to QR iteration. It is at least 2. */
export const svdLeafOrder = crossover(20, 2);
/** Columns that the reduction to bidiagonal form eliminates between updates of the rest. */
export const bidiagonalPanel = crossover(16, 3);
/** Entries of the trailing matrix for each part of a step of that reduction. Threads share the parts. */
export const entriesPerPart = crossover(50_000, 20);
