import type { SerialOrdering } from '../../lib/jacobi/orderings.js';

/** What `order` may say, in every routine that takes one. */
export const SERIAL_LETTERS: Record<string, SerialOrdering> = {
  R: 'row',
  C: 'column',
  P: 'permuted-column',
  Q: 'permuted-row',
};
