import fc from 'fast-check';
import { dlasv2 } from '../../index.js';

function decompose(f, g, h) {
  const results = Array.from({ length: 6 }, () => Float64Array.of(NaN));
  dlasv2(f, g, h, ...results);
  const [min, max, sr, cr, sl, cl] = results.map(([value]) => value);
  return { min, max, sr, cr, sl, cl };
}

/** x·2¹⁰⁷⁴, which is a whole number for every double. */
function exact(x) {
  let shift = 1074n;
  for (; !Number.isInteger(x); shift--) x *= 2;
  return BigInt(x) << shift;
}

const abs = (x) => (x < 0n ? -x : x);
const ONE = exact(1);

/** Whether the products sum to zero within `ulps` of the sum of their sizes, plus `slack`. All have equal length. */
function cancel(products, ulps, slack = 0n) {
  const terms = products.map((factors) => factors.reduce((x, y) => x * y));
  const size = terms.reduce((sum, term) => sum + abs(term), 0n);
  return abs(terms.reduce((x, y) => x + y)) <= ((size * ulps) >> 52n) + slack;
}

/** The identities that fail in exact arithmetic. A subnormal result may be off by a few of its last places. */
function faults(...entries) {
  const [f, g, h] = entries.map(exact);
  const { min, max, sr, cr, sl, cl } = Object.fromEntries(
    Object.entries(decompose(...entries)).map(([name, value]) => [name, Number.isFinite(value) ? exact(value) : null]),
  );
  const underflow = 4n * (abs(max) + ONE);
  // prettier-ignore
  const identities = {
    order: abs(min) <= abs(max),
    determinant: cancel([[min, max], [-f, h]], 2n, 2n * abs(max)),
    norm: cancel([[min, min], [max, max], [-f, f], [-g, g], [-h, h]], 3n, 8n * abs(max)),
    left: cancel([[cl, cl], [sl, sl], [-ONE, ONE]], 4n),
    right: cancel([[cr, cr], [sr, sr], [-ONE, ONE]], 4n),
    // Entry by entry, so that tiny sines and cosines must be accurate too.
    firstRow: cancel([[f, cr], [g, sr], [-max, cl]], 4n, underflow),
    secondRow: cancel([[h, sr], [-max, sl]], 4n, underflow),
    firstColumn: cancel([[f, cl], [-max, cr]], 4n, underflow),
    smallPair: cancel([[h, cr], [-min, cl]], 4n, underflow),
  };
  return Object.keys(identities).filter((name) => !identities[name]);
}

test('every result is accurate to a few ulps, over the whole exponent range', () => {
  const entry = (exponent) => fc.tuple(fc.integer(), exponent).map(([digits, power]) => Math.sin(digits) * 2 ** power);
  const anywhere = entry(fc.integer({ min: -1074, max: 1022 }));
  const nearby = entry(fc.integer({ min: -60, max: 60 }));
  for (const x of [anywhere, nearby]) {
    fc.assert(
      fc.property(x, x, x, (f, g, h) => expect(faults(f, g, h)).toEqual([])),
      { seed: 1, numRuns: 500 },
    );
  }
});

test('zeros, ties and the ends of the range, in every place', () => {
  const sizes = [0, 5e-324, -(2 ** -1022), 1e-300, 1e-160, -1e-16, 1, -1, 1 + 2 ** -52, 1e16, -1e160, 1e300, 1e308];
  const triples = sizes.flatMap((f) => sizes.flatMap((g) => sizes.map((h) => [f, g, h])));
  expect(triples.filter((triple) => faults(...triple).length > 0)).toEqual([]);
});

test('the largest double does not overflow beside small entries', () => {
  expect(decompose(Number.MAX_VALUE, 1, 1)).toMatchObject({ min: 1, max: Number.MAX_VALUE });
  expect(decompose(1, Number.MAX_VALUE, 1).max).toBe(Number.MAX_VALUE);
});

test('one infinite entry gives the limit', () => {
  expect(decompose(Infinity, 2, 3)).toEqual({ min: 3, max: Infinity, sr: 0, cr: 1, sl: 0, cl: 1 });
  expect(decompose(2, Infinity, 3)).toEqual({ min: 0, max: Infinity, sr: 1, cr: 0, sl: 0, cl: 1 });
  expect(decompose(2, 3, Infinity)).toEqual({ min: 2, max: Infinity, sr: 1, cr: 0, sl: 1, cl: 0 });
});

test('a NaN is passed on', () => {
  for (const results of [decompose(NaN, 0, 1), decompose(1, NaN, 0), decompose(0, 0, NaN)]) {
    expect(Object.values(results)).toEqual(Array(6).fill(NaN));
  }
});

test('an argument of the wrong type is named', () => {
  const x = new Float64Array(1);
  expect(() => dlasv2(1, '2', 3, x, x, x, x, x, x)).toThrow('dlasv2: argument 2 (g) ');
  expect(() => dlasv2(1, 2, 3, x, x, x.subarray(1), x, x, x)).toThrow('dlasv2: argument 6 (snr) ');
});
