import type { Families } from '../notation.js';
import { families as twoSided } from './two-sided-svd.js';

export const families: Families = { 'dgesvb zgesvb': twoSided['dgesvk zgesvk'].replace(' n:i ', ' n:i nb:i ') };
