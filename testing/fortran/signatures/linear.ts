import { a, info, matrix, pair, work, type Families } from '../notation.js';

const square = matrix('a', 'n', 'n');
const rightSides = matrix('b', 'n', 'nrhs');

export const families: Families = {
  'dgesv zgesv': `n:i nrhs:i ${square} ipiv:i[n] ${rightSides} ${info}`,
  'dposv zposv': `uplo:c n:i nrhs:i ${square} ${rightSides} ${info}`,
  'dgels zgels': `trans:c m:i n:i nrhs:i ${a} ${matrix('b', 'max(m,n)', 'nrhs')} ${work} ${info}`,
  'dgglse zgglse': `m:i n:i p:i ${pair} c:x[m] d:x[p] x:x[n] ${work} ${info}`,
  'dggglm zggglm': `n:i m:i p:i ${matrix('a', 'n', 'm')} ${matrix('b', 'n', 'p')} d:x[n] x:x[m] y:x[p] ${work} ${info}`,
};
