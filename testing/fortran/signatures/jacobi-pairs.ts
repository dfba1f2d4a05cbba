import { factor, info, pair, work, type Families } from '../notation.js';

const tail = `nsweep:i[1] ${work} ${info}`;

export const families: Families = {
  'dggsvj zggsvj': `jobx:c method:c m:i n:i p:i ${pair} alpha:d[n] beta:d[n] ${factor('x', 'jobx', 'X', 'n')} ${tail}`,
};
