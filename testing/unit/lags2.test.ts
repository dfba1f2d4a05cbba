import fc from 'fast-check';
import { arrange } from '../fortran/call.js';
import { norm1, product } from '../matgen/blas.js';
import { adjoint, block, get, parts } from '../matgen/dense.js';
import { expectOrthonormal, fromRows } from '../support/matrices.js';
import { library } from '../support/run.js';
import { inBothFields } from '../support/settings.js';

const entry = fc.oneof(
  fc.constantFrom(0, 1, -1),
  fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(20)).map(([digits, shift]) => digits * 10 ** -shift),
);
const triangle = fc
  .tuple(fc.tuple(entry, entry, entry, entry), fc.constantFrom(1, 1e280, 1e-270))
  .map(([entries, size]) => entries.map((value) => value * size));

inBothFields((width, named) => {
  const call = (upper, [a1, a2, a2Im, a3], [b1, b2, b2Im, b3]) => {
    const off = (re, im) => (width === 1 ? re : Float64Array.of(re, im));
    const { args, floats } = arrange(named('dlags2'), { upper, a1, a2: off(a2, a2Im), a3, b1, b2: off(b2, b2Im), b3 });
    library[named('dlags2')](...args);
    return floats;
  };

  test('the rotations turn both triangles over, and make their rows parallel', () => {
    const matrix = (upper, [first, re, im, last]) =>
      fromRows(
        [
          [first, upper ? [re, im] : 0],
          [upper ? 0 : [re, im], last],
        ],
        width,
      );
    const rotation = ([c], [re, im = 0]) =>
      fromRows(
        [
          [c, [re, im]],
          [[-re, im], c],
        ],
        width,
      );
    const property = fc.property(fc.boolean(), triangle, triangle, (upper, ofA, ofB) => {
      const { csu, snu, csv, snv, csq, snq } = call(upper, ofA, ofB);
      const [u, v, q] = [rotation(csu, snu), rotation(csv, snv), rotation(csq, snq)];
      expectOrthonormal(u, v, q);
      const [a, b] = [
        [u, ofA],
        [v, ofB],
      ].map(([left, entries]) => {
        const given = matrix(upper, entries);
        const size = norm1(given) || 1;
        return product(adjoint(left), { ...given, data: given.data.map((value) => value / size) }, q);
      });
      const [short, full] = upper ? [0, 1] : [1, 0];
      for (const t of [a, b]) expect(Math.hypot(...parts(get(t, short, full)))).toBeLessThan(2e-15);
      const turned = product(
        block(b, full, 0, 1, 2),
        fromRows(
          [
            [0, 1],
            [-1, 0],
          ],
          width,
        ),
      );
      const area = product(block(a, full, 0, 1, 2), fromRows([[get(turned, 0, 0)], [get(turned, 0, 1)]], width));
      expect(norm1(area)).toBeLessThan(4e-15);
    });
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });

  test('NaN passes through, and a wrong type is refused', () => {
    const { csu, snv, csq } = call(true, [1, 2, 0, NaN], [1, 2, 0, 3]);
    expect([csu[0], snv[0], csq[0]]).toEqual([NaN, NaN, NaN]);
    expect(() => call(true, ['1', 2, 0, 3], [1, 2, 0, 3])).toThrow(/argument 2 \(a1\) is '1', but must be a number/);
  });
});
