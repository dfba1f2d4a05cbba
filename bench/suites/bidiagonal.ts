import { bidiagonalSvd, withOptions } from '../problems.js';
import { besideFortran, type Suite } from '../suite.js';

export const suite: Suite = {
  title: 'The SVD of a Gaussian bidiagonal matrix',
  rows: [
    besideFortran('dbdsqr', 'n = 500', () => bidiagonalSvd(500), { target: 2 }),
    besideFortran('dbdsqr', 'n = 500, values alone', () => withOptions(bidiagonalSvd(500), { ncvt: 0, nru: 0 })),
    besideFortran('zbdsqr', 'n = 300', () => bidiagonalSvd(300, 2)),
  ],
};
