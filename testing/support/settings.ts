import { configure, lastRun, type Settings } from '../../index.js';
import { overflows } from '../../lib/core/workspace.js';
import { withWorkspace } from '../../lib/kernels/execution.js';
import type { Width } from '../matgen/dense.js';

const SETTINGS: Settings[] = [
  { kernels: 'portable', crossovers: 'tuned' },
  { kernels: 'portable', crossovers: 'smallest' },
  { kernels: 'simd', crossovers: 'tuned' },
  { kernels: 'simd', crossovers: 'smallest' },
];

/** Runs the tests of the enclosing block under these settings, and checks that each stated scratch was enough. */
export function useSettings(settings: Partial<Settings>): void {
  beforeEach(() => {
    configure(settings);
    overflows.count = 0;
    // A silent fall back to the portable kernels would leave the SIMD ones untested.
    withWorkspace(1, 0, 0, () => {});
    if (settings.kernels === 'simd') expect(lastRun().kernels).toBe('simd');
  });
  afterEach(() => {
    configure({ kernels: 'auto', crossovers: 'tuned' });
    expect(overflows.count).toBe(0);
  });
}

/** Declares `tests` once for each kernel set and choice of crossovers. */
export function onEverySetting(tests: () => void): void {
  describe.each(SETTINGS)('$kernels kernels, $crossovers crossovers', (settings) => {
    useSettings(settings);
    tests();
  });
}

/** Declares `tests` for real and for complex entries. `named` turns a real routine's name into the one to call. */
export function inBothFields(tests: (width: Width, named: (real: string) => string) => void): void {
  describe('real', () => tests(1, (real) => real));
  describe('complex', () => tests(2, (real) => real.replace(/^dor/, 'dun').replace(/^dsy/, 'dhe').replace('d', 'z')));
}
