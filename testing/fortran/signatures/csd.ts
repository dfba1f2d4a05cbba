import { factor, info, matrix, rwork, work, type Families } from '../notation.js';

const blocks = `x11:x[op(trans,ldx11,p,q)] ldx11:i x12:x[op(trans,ldx12,p,m-q)] ldx12:i
  x21:x[op(trans,ldx21,m-p,q)] ldx21:i x22:x[op(trans,ldx22,m-p,m-q)] ldx22:i`;
const u1u2v1t = `${factor('u1', 'jobu1', 'Y', 'p')} ${factor('u2', 'jobu2', 'Y', 'm-p')}
  ${factor('v1t', 'jobv1t', 'Y', 'q')}`;
const v2t = factor('v2t', 'jobv2t', 'Y', 'm-q');
const angles = 'min(p,m-p,q,m-q)';
const bands = ['11', '12', '21', '22'].map((at) => `b${at}d:d[q] b${at}e:d[q-1]`).join(' ');

export const families: Families = {
  'dorcsd zuncsd': `jobu1:c jobu2:c jobv1t:c jobv2t:c trans:c signs:c m:i p:i q:i ${blocks} theta:d[${angles}]
    ${u1u2v1t} ${v2t} ${work} ${rwork} iwork:i[m-${angles}] ${info}`,
  'dorcsd2by1 zuncsd2by1': `jobu1:c jobu2:c jobv1t:c m:i p:i q:i ${matrix('x11', 'p', 'q')} ${matrix('x21', 'm-p', 'q')}
    theta:d[${angles}] ${u1u2v1t} ${work} ${rwork} iwork:i[m-${angles}] ${info}`,
  'dorbdb zunbdb': `trans:c signs:c m:i p:i q:i ${blocks} theta:d[q] phi:d[q-1]
    taup1:x[p] taup2:x[m-p] tauq1:x[q] tauq2:x[m-q] ${work} ${info}`,
  'dbbcsd zbbcsd': `jobu1:c jobu2:c jobv1t:c jobv2t:c trans:c m:i p:i q:i theta:d[q] phi:d[q-1]
    ${u1u2v1t} ${v2t} ${bands} -work:d[max(1,lwork)] -lwork:i ${rwork} ${info}`,
};
