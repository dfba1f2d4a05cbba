import { crossover } from '../core/crossovers.js';

/** The order of an unreduced block from which the QR and QZ iterations deflate early. */
export const earlyDeflationFrom = crossover(60, 7);
/** Eigenvectors that are found, then multiplied by the Schur vectors, at a time. */
export const eigenvectorPanel = crossover(64, 3);
