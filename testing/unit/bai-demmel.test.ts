import { CLASSES, triangleOf } from '../matgen/bai-demmel.js';
import { expectGsvd, gsvdArguments } from '../support/gsvd.js';
import { expectValues, seeded } from '../support/matrices.js';
import { runOnce } from '../support/run.js';

test.each(CLASSES.map((_, at) => at + 1))('class %d holds, within five double sweeps', (number) => {
  const iseed = seeded(number);
  for (const n of [5, 5, 10, 20]) {
    const [a, b] = CLASSES[number - 1].map((recipe) => triangleOf(n, recipe, iseed));
    const given = { ...gsvdArguments(a, b, 'III'), k: 0, l: n, tola: 1e-14, tolb: 1e-14 };
    const [swept, direct] = ['dtgsja', 'dtgcsd'].map((routine) => runOnce(routine, given));
    for (const result of [swept, direct]) expectGsvd(a, b, { ...result, ints: { k: [0], l: [n] } });
    expect(swept.ints.ncycle[0]).toBeLessThanOrEqual(10);
    expectValues(direct.floats.alpha.sort(), swept.floats.alpha.sort(), 1e-10, 1);
  }
});
