// The package and Fortran on the same arguments, in each of the four precisions.
import { fortran } from '../fortran/native.js';
import type { Width } from '../matgen/dense.js';
import { type Given, library, type Result, runOnce } from '../support/run.js';

export interface Kind {
  readonly width: Width;
  readonly tolerance: number;
  /** The routine's name from its stem, such as `lange`, and its complex stem where that differs. */
  name(stem: string, complexStem?: string): string;
}

export function inFourPrecisions(tests: (kind: Kind) => void): void {
  describe.each([...'sdcz'])('%s', (letter) => {
    const width = 'sd'.includes(letter) ? 1 : 2;
    const name = (stem: string, complexStem: string = stem) => letter + (width === 1 ? stem : complexStem);
    tests({ width, tolerance: 'sc'.includes(letter) ? 1e-4 : 1e-12, name });
  });
}

export const bothWays = [
  [library, fortran],
  [fortran, library],
];

export function expectClose(computed: ArrayLike<number>, exact: ArrayLike<number>, tolerance: number): void {
  const gaps = Array.from(exact, (value, at) => Math.abs(computed[at] - value));
  expect(computed.length).toBe(exact.length);
  expect(Math.max(0, ...gaps)).toBeLessThanOrEqual(tolerance * Math.max(0, ...Array.from(exact, Math.abs)));
}

/** Checks that every result and array but the workspace comes out as in Fortran. */
export function expectAsFortran(routine: string, given: Given, tolerance: number): Result {
  const [ours, theirs] = bothWays[0].map((of) => runOnce(routine, given, of));
  if (ours.info !== undefined) expectClose([ours.info], [theirs.info ?? theirs.ints.info[0]], tolerance);
  for (const kind of ['floats', 'ints'] as const) {
    for (const name of Object.keys(ours[kind]).filter((key) => !key.endsWith('work'))) {
      expectClose(ours[kind][name], theirs[kind][name], tolerance);
    }
  }
  return ours;
}
