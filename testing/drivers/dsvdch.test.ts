import { dsvdch } from './dsvdch.js';

// [1 1; 0 1] has the golden ratio and its inverse for singular values; a third row adds a tiny one.
const golden = (1 + Math.sqrt(5)) / 2;

test.each([
  [[golden, 1 / golden, 1e-40], true],
  [[golden, 1 / golden, 1.000000001e-40], false],
  [[golden, 1 / golden, 0], false],
  [[golden, golden, 1e-40], false],
  [[golden, NaN, 1e-40], false],
])('the Sturm test of %j is %s, at any scale', (values, holds) => {
  for (const scale of [1, 2 ** 900, 2 ** -300]) {
    const [d, e, s] = [[1, -1, 1e-40], [1, 0], values].map((list) => Float64Array.from(list, (value) => value * scale));
    expect(dsvdch(d, e, s, 4)).toBe(holds);
  }
});
