import { factor, info, matrix, rwork, work, type Families } from '../notation.js';

const [a, b] = [matrix('a', 'n', 'n'), matrix('b', 'n', 'n')];
const vlvr = `${factor('vl', 'jobvl', 'V', 'n')} ${factor('vr', 'jobvr', 'V', 'n')}`;

export const families: Families = {
  'dsyev zheev': `jobz:c uplo:c n:i ${a} w:d[n] ${work} +rwork:d[max(1,3*n-2)] ${info}`,
  'dsyevd zheevd': `jobz:c uplo:c n:i ${a} w:d[n] ${work} ${rwork} iwork:i[max(1,liwork)] liwork:i ${info}`,
  'dsygv zhegv': `itype:i jobz:c uplo:c n:i ${a} ${b} w:d[n] ${work} +rwork:d[max(1,3*n-2)] ${info}`,
  'dgeev zgeev': `jobvl:c jobvr:c n:i ${a} -wr:d[n] -wi:d[n] +w:z[n] ${vlvr} ${work} +rwork:d[2*n] ${info}`,
  'dggev zggev': `jobvl:c jobvr:c n:i ${a} ${b} -alphar:d[n] -alphai:d[n] +alpha:z[n] beta:x[n] ${vlvr}
    ${work} +rwork:d[8*n] ${info}`,
};
