import fc from 'fast-check';
import { size } from './triangles.js';

/** Runs `check` on a seeded sample of arguments, and also with every choice of its `size`s set to 0 or to 1. */
export function forAll(arbitraries: fc.Arbitrary<unknown>[], check: (...values: unknown[]) => void): void {
  const tuple = fc.tuple(...arbitraries);
  const sizes = arbitraries.flatMap((arbitrary, at) => (arbitrary === size ? [at] : []));
  const edges = fc.sample(tuple, { seed: 3, numRuns: 3 ** sizes.length });
  edges.forEach((values, choice) => {
    sizes.forEach((at, digit) => (values[at] = [0, 1, values[at]][Math.floor(choice / 3 ** digit) % 3]));
  });
  const property = fc.property(tuple, (values) => check(...values));
  fc.assert(property, { seed: 7, numRuns: edges.length + 12, examples: edges.map((values) => [values]) });
}
