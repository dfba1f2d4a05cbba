import { factor, info, pair, work, type Families } from '../notation.js';

const uvq = `${factor('u', 'jobu', 'UI', 'm')} ${factor('v', 'jobv', 'VI', 'p')} ${factor('q', 'jobq', 'QI', 'n')}`;

export const families: Families = {
  'dggsvd3 zggsvd3': `jobu:c jobv:c jobq:c m:i n:i p:i k:i[1] l:i[1] ${pair} alpha:d[n] beta:d[n] ${uvq}
    ${work} +rwork:d[2*n] iwork:i[n] ${info}`,
  'dggsvp3 zggsvp3': `jobu:c jobv:c jobq:c m:i p:i n:i ${pair} tola:d tolb:d k:i[1] l:i[1] ${uvq}
    iwork:i[n] +rwork:d[2*n] tau:x[n] ${work} ${info}`,
  'dtgsja ztgsja': `jobu:c jobv:c jobq:c m:i p:i n:i k:i l:i ${pair} tola:d tolb:d alpha:d[n] beta:d[n] ${uvq}
    work:x[2*n] ncycle:i[1] ${info}`,
  'dlags2 zlags2': `upper:b a1:d -a2:d +a2:z[1] a3:d b1:d -b2:d +b2:z[1] b3:d
    csu:d[1] snu:x[1] csv:d[1] snv:x[1] csq:d[1] snq:x[1]`,
};
