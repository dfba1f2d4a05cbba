import fc from 'fast-check';
import { product } from '../matgen/blas.js';
import { adjoint, block, directSum, identity, scaled, zeros } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { bidiagonalBlocks } from '../matgen/bidiagonal-blocks.js';
import { csdArguments, expectCsd, stored } from '../support/csd.js';
import { expectNear, expectValues, seeded } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';

const HALF_PI = Math.PI / 2;
const angle = fc.oneof(
  fc.constantFrom(0, HALF_PI, Math.PI / 4, 1e-8, 1e-15, 1e-300, HALF_PI - 1e-15, HALF_PI - 1e-8),
  fc.nat(1000).map((k) => (k / 1000) * HALF_PI),
);

inBothFields((width, named) => {
  /** The arguments of bbcsd for a square form, with the identity for each factor. */
  const onIdentity = (theta, phi, trans = 'N') => {
    const q = theta.length;
    const eye = identity(q, width);
    const given = csdArguments(identity(2 * q, width), q, q, { trans });
    return {
      ...given,
      u1: eye,
      u2: eye,
      v1t: eye,
      v2t: eye,
      theta: Float64Array.from(theta),
      phi: Float64Array.from(phi),
    };
  };

  onEverySetting(() => {
    test('the reflectors of orbdb, in the forms of orgqr and orglq, reduce X to the blocks of its angles', () => {
      const options = fc.record({ trans: fc.constantFrom('N', 'T'), signs: fc.constantFrom('D', 'O') });
      const property = fc.property(
        fc.integer({ min: 1, max: 6 }),
        fc.nat(3),
        fc.nat(3),
        options,
        (q, top, bottom, options) => {
          const [m, p] = [2 * q + top + bottom, q + top];
          const x = dlaror(m, width, seeded(m));
          const { matrices, floats } = run(named('dorbdb'), csdArguments(x, p, q, options));
          const [x11, x12, x21] = [matrices.x11, matrices.x12, matrices.x21].map((a) => stored(a, options.trans));
          const form = (routine, a, order, k, tau) => {
            const square = directSum(a, zeros(order - a.rows, order - a.cols, width));
            const turned = options.trans === 'T' ? { dorgqr: 'dorglq', dorglq: 'dorgqr' }[routine] : routine;
            const given = { m: order, n: order, k, a: stored(square, options.trans), tau };
            return stored(runOnce(named(turned), given).matrices.a, options.trans);
          };
          const sign = options.signs === 'O' ? -1 : 1;
          const p1 = block(form('dorgqr', x11, p, q, floats.taup1), 0, 0, p, q);
          const p2 = block(form('dorgqr', x21, m - p, q, floats.taup2), 0, 0, m - p, q);
          const q1 = directSum(
            identity(1, width),
            form('dorglq', block(x11, 0, 1, q - 1, q - 1), q - 1, q - 1, floats.tauq1),
          );
          const q2 = block(form('dorglq', x12, m - q, p, floats.tauq2), 0, 0, q, m - q);
          const reduced = product(
            adjoint(directSum(p1, scaled(p2, sign))),
            x,
            adjoint(directSum(q1, scaled(q2, sign))),
          );
          expectNear(reduced, bidiagonalBlocks(floats.theta, floats.phi, width));
        },
      );
      fc.assert(property, { seed: 3, numRuns: 25 });
    });

    test('both bidiagonal methods hold, and agree, however degenerate the angles', () => {
      const pairs = fc.array(fc.tuple(angle, angle), { maxLength: 16, size: 'max' });
      const property = fc.property(pairs, fc.constantFrom('N', 'T'), (pairs, trans) => {
        const [theta, phi] = [pairs.map(([first]) => first), pairs.slice(1).map(([, second]) => second)];
        const [iterated, divided] = ['dbbcsd', 'dbbcsdc'].map((routine) =>
          run(named(routine), onIdentity(theta, phi, trans)),
        );
        for (const result of [iterated, divided]) {
          expectCsd(bidiagonalBlocks(theta, phi, width), result, { trans });
          const { floats } = result;
          expectValues(floats.b11d, floats.theta.map(Math.cos), 1e-15, 1);
          expectValues(floats.b21d, floats.theta.map(Math.sin), 1e-15, 1);
          expect([...floats.phi, ...floats.b11e, ...floats.b22e].every((value) => value === 0)).toBe(true);
        }
        expectValues(iterated.floats.theta, divided.floats.theta, 1e-14, 1);
      });
      fc.assert(property, { seed: 4, numRuns: 40 });
    });
  });

  test.each(['dbbcsd', 'dbbcsdc'])('%s takes angles that rounding has put out of range', (routine) => {
    const { floats } = runOnce(named(routine), onIdentity([-1e-17, 0.2, HALF_PI + 4e-16], [-1e-17, 0.5]));
    expect(floats.theta).toEqual(runOnce(named(routine), onIdentity([0, 0.2, HALF_PI], [0, 0.5])).floats.theta);
    const single = runOnce(`${width === 1 ? 's' : 'c'}${routine.slice(1)}`, onIdentity([HALF_PI, 0.25], [0]));
    expect([...single.floats.theta]).toEqual([0.25, Math.fround(HALF_PI)]);
  });

  test('bad arguments are refused', () => {
    const reduction = csdArguments(dlaror(7, width, seeded(1)), 3, 2);
    expectRefusals(named('dorbdb'), reduction);
    expectRefusal(named('dorbdb'), reduction, 'q', () => 4);
    expectLeastWork(named('dorbdb'), reduction, 5);
    const given = onIdentity([0.1, 0.2, 0.3], [0.4, 0.5]);
    for (const routine of [named('dbbcsd'), named('dbbcsdc')]) {
      expectRefusals(routine, given);
      expectRefusal(routine, given, 'phi', (phi) => phi.fill(2));
      expectLeastWork(routine, given, 24, width === 1 ? 'lwork' : 'lrwork');
    }
  });
});
