import { a, factor, info, matrix, work, type Families } from '../notation.js';

const tail = `nsweep:i[1] ${work} ${info}`;
const count = (job: string, all: string) => `is(${job},'A')*${all}+is(${job},'S')*min(m,n)`;
const jobs = 'jobu:c jobvt:c m:i n:i';
const results = `s:d[min(m,n)] ${matrix('u', 'm', count('jobu', 'm'))} ${matrix('vt', count('jobvt', 'n'), 'n')} ${tail}`;
const batch = (name: string) => `${name}:x[is(jobz,'V')*4*n]`;

export const families: Families = {
  'dtrsvk ztrsvk': `method:c uplo:c jobu:c jobvt:c n:i ${matrix('a', 'n', 'n')} s:d[n]
    ${factor('u', 'jobu', 'V', 'n')} ${factor('vt', 'jobvt', 'V', 'n')} ${tail}`,
  'dgesvk zgesvk': `method:c ${jobs} ${a} ${results}`,
  dgesvl: `joba:c ${jobs} nb:i theta:d ${a} ${results}`,
  'dlasvb zlasvb': `jobz:c n:i a:x[4*n] s:d[2*n] iexp:i[n] ${batch('u')} ${batch('vt')} ${work} ${info}`,
  dpsvd2: `${jobs} k:i ${matrix('a', 'm', 'k')} ${matrix('b', 'k', 'n')} ${results}`,
  dpsvd3: `jobb:c ${jobs} p:i q:i ${matrix('a', 'm', 'p')} ${matrix('b', 'p', 'q')} ${matrix('c', 'q', 'n')} ${results}`,
  dhksvd: `jobh:c joby:c jobz:c uplo:c m:i n:i ${a} ${matrix('h', 'm', 'm')} ${matrix('k', 'n', 'n')} s:d[min(m,n)]
    ${matrix('y', 'm', count('joby', 'm'))} ${matrix('z', 'n', count('jobz', 'n'))} ${tail}`,
};
