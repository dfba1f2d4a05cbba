import { COMFORTABLE, MODERATE, safeScale } from '../../lib/primitives/dense/scaling.js';

describe('the scale that keeps a matrix in range', () => {
  const sizes = [Number.MIN_VALUE, 3e-310, 1e-280, 1e-10, 1, 1e150, 1e300, 3e306, Number.MAX_VALUE];

  test.each([MODERATE, 1, COMFORTABLE])('is an exact power of two, and leaves room to grow, for floor %d', (floor) => {
    for (const size of sizes) {
      for (const growth of [1, 8, 2 ** 24, 3e9]) {
        const factor = safeScale(size, floor, growth);
        expect(2 ** Math.round(Math.log2(factor))).toBe(factor);
        expect(size * factor * growth).toBeLessThan(Infinity);
        if (factor < 1) expect(8 * (size * factor * growth)).toBe(Infinity);
        else if (size >= floor) expect(factor).toBe(1);
        else expect(size * factor).toBeGreaterThan(Math.min(floor / 2, size * 2 ** 1021));
      }
    }
  });

  test('leaves a zero matrix alone', () => expect(safeScale(0, COMFORTABLE, 8)).toBe(1));
});
