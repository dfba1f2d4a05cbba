import { matrix, type Families } from '../notation.js';

export const families: Families = {
  'dgemm zgemm': `transa:c transb:c m:i n:i k:i -alpha:d +alpha:z[1] a:x[op(transa,lda,m,k)] lda:i
    b:x[op(transb,ldb,k,n)] ldb:i -beta:d +beta:z[1] ${matrix('c', 'm', 'n')}`,
};
