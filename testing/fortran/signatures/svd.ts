import { a, factor, info, matrix, work, type Families } from '../notation.js';

const bdsqrWork = 'ncvt+nru+ncc>0?4*n-4:4*n';
const gesddRealWork = 'min(m,n)*max(5*min(m,n)+5,(9*max(m,n)+8<17*min(m,n))*(2*m+2*n+1))';
/** log₂(n/26) rounded toward zero, for the compact form of dbdsdc, up to n = 831. */
const levels = '((n>=52)+(n>=104)+(n>=208)+(n>=416)-(n<=13)-(n<=6)-(n<=3)-(n<=1))';

export const families: Families = {
  dlasv2: 'f:d g:d h:d ssmin:d[1] ssmax:d[1] snr:d[1] csr:d[1] snl:d[1] csl:d[1]',
  'dbdsqr zbdsqr': `uplo:c n:i ncvt:i nru:i ncc:i d:d[n] e:d[n-1] ${matrix('vt', 'n', 'ncvt')}
    ${matrix('u', 'nru', 'n')} ${matrix('c', 'n', 'ncc')} -work:d[${bdsqrWork}] +rwork:d[${bdsqrWork}] ${info}`,
  dbdsdc: `uplo:c compq:c n:i d:d[n] e:d[n-1] ${factor('u', 'compq', 'I', 'n')} ${factor('vt', 'compq', 'I', 'n')}
    q:d[is(compq,'P')*n*(61+8*${levels})] iq:i[is(compq,'P')*n*(3+3*${levels})]
    work:d[is(compq,'I')?3*n*n+4*n:is(compq,'P')?6*n:4*n] iwork:i[8*n] ${info}`,
  'dgebrd zgebrd': `m:i n:i ${a} d:d[min(m,n)] e:d[min(m,n)-1] tauq:x[min(m,n)] taup:x[min(m,n)] ${work} ${info}`,
  'dorgbr zungbr': `vect:c m:i n:i k:i ${a} tau:x[min(is(vect,'Q')?m:n,k)] ${work} ${info}`,
  'dormbr zunmbr': `vect:c side:c trans:c m:i n:i k:i
    a:x[is(vect,'Q')?mat(lda,is(side,'L')?m:n,min(is(side,'L')?m:n,k)):mat(lda,min(is(side,'L')?m:n,k),is(side,'L')?m:n)]
    lda:i tau:x[min(is(side,'L')?m:n,k)] ${matrix('c', 'm', 'n')} ${work} ${info}`,
  'dgesvd zgesvd': `jobu:c jobvt:c m:i n:i ${a} s:d[min(m,n)]
    u:x[is(jobu,'AS')*mat(ldu,m,is(jobu,'A')?m:min(m,n))] ldu:i
    vt:x[is(jobvt,'AS')*mat(ldvt,is(jobvt,'A')?n:min(m,n),n)] ldvt:i ${work} +rwork:d[5*min(m,n)] ${info}`,
  'dgesdd zgesdd': `jobz:c m:i n:i ${a} s:d[min(m,n)]
    u:x[(m<n?is(jobz,'ASO'):is(jobz,'AS'))*mat(ldu,m,is(jobz,'A')?m:min(m,n))] ldu:i
    vt:x[(m<n?is(jobz,'AS'):is(jobz,'ASO'))*mat(ldvt,is(jobz,'A')?n:min(m,n),n)] ldvt:i ${work}
    +rwork:d[is(jobz,'N')?5*min(m,n):${gesddRealWork}] iwork:i[8*min(m,n)] ${info}`,
  'dgesvj zgesvj': `joba:c jobu:c jobv:c m:i n:i ${a} sva:d[n] mv:i
    v:x[is(jobv,'VJA')*mat(ldv,is(jobv,'A')?mv:n,n)] ldv:i ${work} +rwork:d[max(6,lrwork)] +lrwork:i ${info}`,
  'dgejsv zgejsv': `joba:c jobu:c jobv:c jobr:c jobt:c jobp:c m:i n:i ${a} sva:d[n]
    u:x[is(jobu,'UFW')*mat(ldu,m,is(jobu,'F')?m:n)] ldu:i ${factor('v', 'jobv', 'VJW', 'n')}
    -work:d[max(7,lwork)] +work:z[max(2,lwork)] lwork:i +rwork:d[max(7,lrwork)] +lrwork:i iwork:i[max(4,m+3*n)] ${info}`,
};
