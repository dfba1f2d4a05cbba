import type { Width } from '../../testing/matgen/dense.js';
import { haar } from '../matrices.js';
import { csd, withOptions } from '../problems.js';
import { besideFortran, type Suite } from '../suite.js';

const halves = (n: number, width: Width = 1) => csd(haar(n, width), n / 2, n / 2);
const ANGLES_ALONE = { jobu1: 'N', jobu2: 'N', jobv1t: 'N', jobv2t: 'N' };

export const suite: Suite = {
  title: 'The CS decomposition of a random n×n matrix, split in half unless p and q are given',
  rows: [
    besideFortran('dorcsd', 'n = 16', () => halves(16), { target: 0.5 }),
    besideFortran('dorcsd', 'n = 200', () => halves(200)),
    besideFortran('dorcsd', 'n = 1000', () => halves(1000), { target: 3 }),
    besideFortran('dorcsd', 'n = 1500', () => halves(1500), { target: 3, threads: 2 }),
    besideFortran('dorcsd', 'n = 1000, angles alone', () => withOptions(halves(1000), ANGLES_ALONE)),
    besideFortran('dorcsd', 'n = 1000, p = 500, q = 50', () => csd(haar(1000), 500, 50)),
    besideFortran('dorcsd', 'n = 1000, p = 100, q = 700', () => csd(haar(1000), 100, 700)),
    besideFortran('dorcsd2by1', 'n = 1000', () => halves(1000)),
    besideFortran('dorcsd2by1', 'n = 1000, p = 500, q = 100', () => csd(haar(1000), 500, 100)),
    besideFortran('zuncsd', 'n = 16', () => halves(16, 2)),
    besideFortran('zuncsd', 'n = 512', () => halves(512, 2), { target: 2 }),
  ],
};
