// The notation of the argument lists in signatures/, and the pieces that many of them share.
//
// A scalar is `name:c` (letter), `name:i` (integer), `name:b` (logical) or `name:d` (real). An array is
// `name:i[length]`, `name:d[length]` or `name:z[length]` (complex), and so is a scalar result, with length 1.
// In a family, `x` is `d` for the real routine and `z` for the complex one, a leading `-` marks an argument of the
// real routine alone, and `+` one of the complex routine.
//
// A length is the least that a caller may pass. It is a formula in the scalars, without spaces, that must mean the
// same in C and in JavaScript. It may use:
//   min(…), max(…)
//   is(job,'AS')              1 if the letter is one of those, or else 0
//   mat(ld,rows,cols)         the entries that a matrix spans
//   op(trans,ld,rows,cols)    the same for a matrix stored transposed if `trans` is T or C

/** The names of a family, such as `'dgeqrf zgeqrf'`, and its argument list. */
export type Families = Record<string, string>;

export const work = 'work:x[max(1,lwork)] lwork:i';
export const rwork = '+rwork:d[max(1,lrwork)] +lrwork:i';
export const info = 'info:i[1]';

/** A matrix and its leading dimension. */
export const matrix = (name: string, rows: string, cols: string): string =>
  `${name}:x[mat(ld${name},${rows},${cols})] ld${name}:i`;

/** A square matrix that is referenced only if `job` is one of `letters`. */
export const factor = (name: string, job: string, letters: string, order: string): string =>
  `${name}:x[is(${job},'${letters}')*mat(ld${name},${order},${order})] ld${name}:i`;

export const a = matrix('a', 'm', 'n');
export const pair = `${a} ${matrix('b', 'p', 'n')}`;
