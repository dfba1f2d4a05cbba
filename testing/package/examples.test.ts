import { execute, ROOT } from './install.js';

// An example imports the built package by name, and exits with an error if a check fails.
test.each([
  ['demo.ts', 6, /k = 2, l = 2.*order 500\n\d+ ms.* on the simd kernels/s],
  ['three-qubit-gate.ts', 1, /Ry\(\d\.\d+\) if the others are 11/],
  ['tikhonov/main.ts', 2, /‖Ax − b‖/],
])('examples/%s passes its %i checks', (file, checks, output) => {
  const printed = execute(ROOT, process.execPath, require.resolve('tsx/cli'), `examples/${file}`);
  expect(printed).toMatch(output);
  expect(printed.match(/\(ok\)/g)).toHaveLength(checks);
});
