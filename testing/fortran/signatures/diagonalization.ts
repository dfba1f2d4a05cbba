import { factor, info, matrix, work, type Families } from '../notation.js';

const ending = `nsweep:i[1] ${work} ${info}`;
const family = (rows: string) =>
  `n:i k:i ${matrix('a', rows, 'k*n')} q:x[is(jobq,'V')*mat(ldq,${rows},n)] ldq:i tol:d off:d[k] ${ending}`;

export const families: Families = {
  'dgeevj zgeevj': `jobv:c n:i nb:i ${matrix('a', 'n', 'n')} -wr:d[n] -wi:d[n] +w:z[n]
    ${factor('v', 'jobv', 'V', 'n')} ${ending}`,
  dsyjd: `jobq:c uplo:c ${family('n')}`,
  zgejd: `jobq:c ${family('n')}`,
  zqujd: `jobq:c ${family('2*n')}`,
  dtdiag: `method:c start:c d:i n:i a:d[n**d] ${matrix('u', 'n', 'd*n')} eta:d tol:d maxswp:i off:d[1] ${ending}`,
};
