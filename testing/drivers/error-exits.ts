// The error exits that LAPACK tests on each path, and those of dorcsd2by1 and dgesvj.
import { chkxer, type Exits } from './chkxer.js';
import type { Subject } from './subject.js';
import type { Tally } from './tally.js';

const csd = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'Y', trans: 'N', signs: 'D', m: 4 };
const gsvd = { jobu: 'U', jobv: 'V', jobq: 'Q' };
const GSVD_ARGUMENTS = 'jobu jobv jobq m n p lda ldb ldu ldv ldq';

const GENERALIZED: Record<'CSD' | 'GSV', Exits[]> = {
  CSD: [
    { routine: 'dorcsd', valid: csd, spoil: 'm p q ldx11 ldu1 ldu2 ldv1t ldv2t' },
    { routine: 'dorcsd2by1', valid: csd, spoil: 'm p q ldx11 ldx21 ldu1 ldu2 ldv1t' },
  ],
  GSV: [
    { routine: 'dggsvd3', valid: gsvd, spoil: GSVD_ARGUMENTS },
    { routine: 'dggsvp3', valid: gsvd, spoil: GSVD_ARGUMENTS },
    { routine: 'dtgsja', valid: { ...gsvd, k: 0 }, spoil: GSVD_ARGUMENTS },
  ],
};

const STAGES: Exits[] = [
  { routine: 'dgebrd', spoil: 'm n lda lwork' },
  {
    routine: 'dorgbr',
    valid: { vect: 'Q' },
    spoil: 'vect m n k lda lwork',
    faults: [{ n: 3 }, { n: 1 }, { n: 1, vect: 'P' }, { n: 2, m: 1, vect: 'P' }],
  },
  {
    routine: 'dormbr',
    valid: { vect: 'Q', side: 'L', trans: 'N' },
    spoil: 'vect side trans m n k lda ldc lwork',
    faults: [
      { lda: 1, side: 'R' },
      { lda: 1, vect: 'P' },
      { lda: 1, vect: 'P', side: 'R' },
      { lwork: 1, side: 'R' },
    ],
  },
  { routine: 'dbdsqr', valid: { uplo: 'U' }, spoil: 'uplo n ncvt nru ncc ldvt ldu ldc' },
];

const REAL_STAGES: Exits[] = [{ routine: 'dbdsdc', valid: { uplo: 'U', compq: 'I' }, spoil: 'uplo compq n ldu ldvt' }];

const jacobi = { joba: 'G', jobu: 'U', jobv: 'V', jobr: 'R', jobt: 'N', jobp: 'N' };

const DRIVERS: Exits[] = [
  {
    routine: 'dgesvd',
    valid: { jobu: 'A', jobvt: 'A' },
    spoil: 'jobu jobvt m n lda ldu ldvt',
    faults: [{ jobvt: 'O', jobu: 'O' }],
  },
  { routine: 'dgesdd', valid: { jobz: 'A' }, spoil: 'jobz m n lda ldu ldvt' },
  { routine: 'dgesvj', valid: jacobi, spoil: 'joba jobu jobv m n lda ldv' },
  { routine: 'dgejsv', valid: jacobi, spoil: 'joba jobu jobv jobr jobt jobp m n lda ldu ldv' },
];

export const derrgg = (subject: Subject, path: 'CSD' | 'GSV'): Tally => chkxer(subject, GENERALIZED[path]);
export const derrbd = (subject: Subject): Tally =>
  chkxer(subject, subject.width === 1 ? [...STAGES, ...REAL_STAGES] : STAGES);
export const derred = (subject: Subject): Tally => chkxer(subject, DRIVERS);
