import { factor, info, matrix, pair, work, type Families } from '../notation.js';

const tail = `nsweep:i[1] ${work} ${info}`;
const hermitian = `uplo:c n:i ${matrix('a', 'n', 'n')}`;
const hyperbolic = `jobv:c m:i n:i ${matrix('g', 'm', 'n')} jsign:i[n] s:d[n] ${factor('v', 'jobv', 'V', 'n')} ${tail}`;

export const families: Families = {
  'dggsvj zggsvj': `jobx:c method:c m:i n:i p:i ${pair} alpha:d[n] beta:d[n] ${factor('x', 'jobx', 'X', 'n')} ${tail}`,
  'dsyevj zheevj': `jobz:c order:c method:c ${hermitian} w:d[n] ${tail}`,
  'dsygvj zhegvj': `jobz:c order:c method:c ${hermitian} ${matrix('b', 'n', 'n')} w:d[n] ${tail}`,
  'dsyjvj zhejvj': `jobz:c order:c ${hermitian} jsign:i[n] w:d[n] ${tail}`,
  'dgehsvj zgehsvj': hyperbolic,
  'dgehsvk zgehsvk': hyperbolic,
};
