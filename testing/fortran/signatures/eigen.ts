import { factor, info, matrix, rwork, work, type Families } from '../notation.js';

const [a, b, h, t] = [...'abht'].map((name) => matrix(name, 'n', 'n'));
const [q, z] = [...'qz'].map((name) => factor(name, `comp${name}`, 'IV', 'n'));
const active = 'n:i ilo:i ihi:i';
const w = '-wr:d[n] -wi:d[n] +w:z[n]';
const ratios = '-alphar:d[n] -alphai:d[n] +alpha:z[n] beta:x[n]';
const vlvr = `${factor('vl', 'jobvl', 'V', 'n')} ${factor('vr', 'jobvr', 'V', 'n')}`;

export const families: Families = {
  'dsyev zheev': `jobz:c uplo:c n:i ${a} w:d[n] ${work} +rwork:d[max(1,3*n-2)] ${info}`,
  'dsyevd zheevd': `jobz:c uplo:c n:i ${a} w:d[n] ${work} ${rwork} iwork:i[max(1,liwork)] liwork:i ${info}`,
  'dsygv zhegv': `itype:i jobz:c uplo:c n:i ${a} ${b} w:d[n] ${work} +rwork:d[max(1,3*n-2)] ${info}`,
  'dgebal zgebal': `job:c n:i ${a} ilo:i[1] ihi:i[1] scale:d[n] ${info}`,
  'dgebak zgebak': `job:c side:c ${active} scale:d[n] m:i ${matrix('v', 'n', 'm')} ${info}`,
  'dgehrd zgehrd': `${active} ${a} tau:x[n-1] ${work} ${info}`,
  'dorghr zunghr': `${active} ${a} tau:x[n-1] ${work} ${info}`,
  'dhseqr zhseqr': `job:c compz:c ${active} ${h} ${w} ${z} ${work} ${info}`,
  'dgeev zgeev': `jobvl:c jobvr:c n:i ${a} ${w} ${vlvr} ${work} +rwork:d[2*n] ${info}`,
  'dgghrd zgghrd': `compq:c compz:c ${active} ${a} ${b} ${q} ${z} ${info}`,
  'dhgeqz zhgeqz': `job:c compq:c compz:c ${active} ${h} ${t} ${ratios} ${q} ${z} ${work} +rwork:d[n] ${info}`,
  'dggev zggev': `jobvl:c jobvr:c n:i ${a} ${b} ${ratios} ${vlvr} ${work} +rwork:d[8*n] ${info}`,
};
