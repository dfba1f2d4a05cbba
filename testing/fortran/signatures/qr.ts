import { a, info, matrix, work, type Families } from '../notation.js';

export const families: Families = {
  'dgeqrf zgeqrf': `m:i n:i ${a} tau:x[min(m,n)] ${work} ${info}`,
  'dgeqp3 zgeqp3': `m:i n:i ${a} jpvt:i[n] tau:x[min(m,n)] ${work} +rwork:d[2*n] ${info}`,
  'dorgqr zungqr': `m:i n:i k:i ${a} tau:x[k] ${work} ${info}`,
  'dorglq zunglq': `m:i n:i k:i ${a} tau:x[k] ${work} ${info}`,
  'dormqr zunmqr': `side:c trans:c m:i n:i k:i ${matrix('a', "is(side,'L')?m:n", 'k')} tau:x[k]
    ${matrix('c', 'm', 'n')} ${work} ${info}`,
};
