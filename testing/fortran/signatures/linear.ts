import { a, info, matrix, pair, work, type Families } from '../notation.js';

const square = matrix('a', 'n', 'n');
const rightSides = matrix('b', 'n', 'nrhs');
const leastSquares = `m:i n:i nrhs:i ${a} ${matrix('b', 'max(m,n)', 'nrhs')}`;
const [model, noise] = [matrix('a', 'n', 'm'), matrix('b', 'n', 'p')];

export const families: Families = {
  'dgesv zgesv': `n:i nrhs:i ${square} ipiv:i[n] ${rightSides} ${info}`,
  'dgetrf zgetrf': `m:i n:i ${a} ipiv:i[min(m,n)] ${info}`,
  'dgetrs zgetrs': `trans:c n:i nrhs:i ${square} ipiv:i[n] ${rightSides} ${info}`,
  'dposv zposv': `uplo:c n:i nrhs:i ${square} ${rightSides} ${info}`,
  'dpotrf zpotrf': `uplo:c n:i ${square} ${info}`,
  'dpotrs zpotrs': `uplo:c n:i nrhs:i ${square} ${rightSides} ${info}`,
  'dtrtrs ztrtrs': `uplo:c trans:c diag:c n:i nrhs:i ${square} ${rightSides} ${info}`,
  'dgels zgels': `trans:c ${leastSquares} ${work} ${info}`,
  'dgelsd zgelsd': `${leastSquares} s:d[min(m,n)] rcond:d rank:i[1] ${work} +rwork:d[1] iwork:i[1] ${info}`,
  'dgelqf zgelqf': `m:i n:i ${a} tau:x[min(m,n)] ${work} ${info}`,
  'dormlq zunmlq': `side:c trans:c m:i n:i k:i ${matrix('a', 'k', "is(side,'L')?m:n")} tau:x[k]
    ${matrix('c', 'm', 'n')} ${work} ${info}`,
  'dgglse zgglse': `m:i n:i p:i ${pair} c:x[m] d:x[p] x:x[n] ${work} ${info}`,
  'dggrqf zggrqf': `m:i p:i n:i ${a} taua:x[min(m,n)] ${matrix('b', 'p', 'n')} taub:x[min(p,n)] ${work} ${info}`,
  'dggglm zggglm': `n:i m:i p:i ${model} ${noise} d:x[n] x:x[m] y:x[p] ${work} ${info}`,
  'dggqrf zggqrf': `n:i m:i p:i ${model} taua:x[min(n,m)] ${noise} taub:x[min(n,p)] ${work} ${info}`,
};
