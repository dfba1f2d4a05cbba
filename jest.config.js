module.exports = {
  // The tests beside Fortran, SciPy and Octave, and under MPI, need more than Node, so they run only where `--roots` names their folder.
  roots: ['drivers', 'matgen', 'package', 'unit'].map((folder) => `<rootDir>/testing/${folder}`),
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { module: 'CommonJS', moduleResolution: 'node' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Otherwise each Math.* goes through the sandbox's global object, and numerical loops run 100 times slower.
  sandboxInjectedGlobals: ['Math', 'Number'],
  testTimeout: 120_000,
  maxWorkers: '100%',
};
