// A wide band is factored a panel of columns at a time, by the dense algorithms. A panel sticks out of the band, so it is
// copied to scratch, with zeros there.
import { crossover } from '../core/crossovers.js';

/** Diagonals below the main one from which a band is factored by panels. */
const panelsFrom = crossover(20, 2);
const widestPanel = crossover(32, 3);

export const isWideBand = (below: number): boolean => below >= panelsFrom();

export const panelWidth = (below: number): number => Math.min(widestPanel(), below, Math.max(16, 4 * (below >> 4)));

/** The entries that a factorization holds in scratch, at most. */
export function panelScratch(below: number): number {
  return isWideBand(below) ? 4 * panelWidth(below) * (below + panelWidth(below)) : 0;
}
