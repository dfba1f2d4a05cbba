import { families as csd } from './csd.js';
import { families as gsvd } from './gsvd.js';
import type { Families } from '../notation.js';

export const families: Families = {
  'dbbcsdc zbbcsdc': csd['dbbcsd zbbcsd'],
  'dtgcsd ztgcsd': gsvd['dtgsja ztgsja'],
  'dggsvd zggsvd': gsvd['dggsvd3 zggsvd3'].replace('work:x[max(1,lwork)] lwork:i', 'work:x[max(3*n,m,p)+n]'),
};
