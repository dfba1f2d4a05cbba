import { factor, info, matrix, rwork, work, type Families } from '../notation.js';

const a = `uplo:c n:i ${matrix('a', 'n', 'n')}`;
const diagonals = 'd:d[n] e:d[n-1]';
const tridiagonal = `compz:c n:i ${diagonals} ${factor('z', 'compz', 'VI', 'n')}`;

export const families: Families = {
  'dsytrd zhetrd': `${a} ${diagonals} tau:x[n-1] ${work} ${info}`,
  'dorgtr zungtr': `${a} tau:x[n-1] ${work} ${info}`,
  'dsteqr zsteqr': `${tridiagonal} work:d[is(compz,'VI')*(2*n-2)] ${info}`,
  'dstedc zstedc': `${tridiagonal} ${work} ${rwork} iwork:i[max(1,liwork)] liwork:i ${info}`,
  'dsygst zhegst': `itype:i ${a} ${matrix('b', 'n', 'n')} ${info}`,
};
