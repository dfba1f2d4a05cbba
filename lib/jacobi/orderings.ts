// The orders in which Jacobi methods visit the pairs i < j of n indices, which may count columns or blocks of them.
import { scatter } from '../primitives/dense/probe.js';
import { range, sortedOrder } from '../primitives/dense/permutations.js';

export type Pair = readonly [i: number, j: number];
export type Visit = (i: number, j: number) => void;

/** Row by row: (0, 1), (0, 2), …, (1, 2), …. De Rijk's order is this one, with `deRijk` as `beforeRow`. */
export function rowCyclic(n: number, visit: Visit, beforeRow?: (i: number) => void): void {
  for (let i = 0; i < n - 1; i++) {
    beforeRow?.(i);
    for (let j = i + 1; j < n; j++) visit(i, j);
  }
}

/** Column by column: (0, 1), (0, 2), (1, 2), (0, 3), …. */
export function columnCyclic(n: number, visit: Visit): void {
  for (let j = 1; j < n; j++) for (let i = 0; i < j; i++) visit(i, j);
}

/** A fixed permutation of `count` indices, which differs from one count to the next. */
const shuffled = (count: number): number[] =>
  sortedOrder(
    range(count).map((k) => scatter(k + count * count)),
    'rising',
  );

/** Of Hari and Begović Kovač's generalized serial orderings, one that goes column by column, each in its own order. */
export function permutedColumns(n: number, visit: Visit): void {
  for (let j = 1; j < n; j++) for (const i of shuffled(j)) visit(i, j);
}

/** One that goes row by row from the last, each in its own order. */
export function permutedRows(n: number, visit: Visit): void {
  permutedColumns(n, (i, j) => visit(n - 1 - j, n - 1 - i));
}

export const SERIAL_ORDERINGS = {
  row: rowCyclic,
  column: columnCyclic,
  'permuted-column': permutedColumns,
  'permuted-row': permutedRows,
} satisfies Record<string, (n: number, visit: Visit) => void>;

export type SerialOrdering = keyof typeof SERIAL_ORDERINGS;

/**
 * De Rijk's pivoting: before row i, `exchange` brings to place i the index below `end` with the largest `key`. With
 * `signs` it looks only among those of i's sign, which so stay in their places.
 */
export function deRijk(
  end: number,
  key: (j: number) => number,
  exchange: Visit,
  signs?: ArrayLike<number>,
): (i: number) => void {
  return (i) => {
    let best = i;
    for (let j = i + 1; j < end; j++) if (signs?.[j] === signs?.[i] && key(j) > key(best)) best = j;
    if (best !== i) exchange(i, best);
  };
}

/** Sorts n indices by selection, with a step that `deRijk` made. */
export function sortBy(n: number, select: (i: number) => void): void {
  for (let i = 0; i < n - 1; i++) select(i);
}

/** Step t of Luk and Park's modulus ordering: the disjoint pairs with i + j ≡ t − 1 (mod n). A sweep has n steps. */
export function modulusStep(n: number, t: number): Pair[] {
  const pairs: Pair[] = [];
  for (let i = 0; i < n; i++) {
    const j = (t + 2 * n - 1 - i) % n;
    if (i < j) pairs.push([i, j]);
  }
  return pairs;
}

/** A sweep in the fewest steps of disjoint pairs, as in a tournament: n − 1 steps, or n if n is odd. */
export function roundRobin(n: number): Pair[][] {
  const circle = n % 2 === 0 ? n - 1 : n;
  return Array.from({ length: n < 2 ? 0 : circle }, (_, resting) => {
    const pairs = modulusStep(circle, (2 * resting + 1) % circle);
    return circle < n ? [...pairs, [resting, circle]] : pairs;
  });
}

/** A step of Bečka, Okša and Vajteršic's dynamic ordering: disjoint pairs of positive weight, the heaviest first. */
export function heaviestPairs(n: number, weight: (i: number, j: number) => number): Pair[] {
  const candidates: { pair: Pair; weight: number }[] = [];
  rowCyclic(n, (i, j) => candidates.push({ pair: [i, j], weight: weight(i, j) }));
  const taken = new Set<number>();
  const pairs: Pair[] = [];
  for (const { pair } of candidates.filter(({ weight }) => weight > 0).sort((x, y) => y.weight - x.weight)) {
    if (pair.some((index) => taken.has(index))) continue;
    pair.forEach((index) => taken.add(index));
    pairs.push(pair);
  }
  return pairs;
}
