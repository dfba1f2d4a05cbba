import { eberleinBlock } from '../../lib/core/crossovers.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { norm, scale } from '../../lib/kernels/index.js';
import { pickColumns } from '../base/assemble.js';
import { requireInRange, requireMatch, requireSquare } from '../base/errors.js';
import { type MatrixLike, readMatrices } from '../base/input.js';
import { ANYTHING, checkOptions, oneOf } from '../base/options.js';
import { byEberlein, byEberleinOnQuotient, byQr, byQz, type Pairs } from './eig-methods.js';
import { Matrix, viewOf } from '../matrix.js';

const METHODS = ['qr', 'eberlein', 'block-eberlein'] as const;

export interface EigOptions {
  /** Solves A·x = λ·B·x. Only `qr` takes a B that is singular or ill-conditioned. */
  b?: MatrixLike;
  /** `qr` by default, which with `b` is the QZ iteration. */
  method?: (typeof METHODS)[number];
}

export interface Eig {
  /** A complex column, by rising real part and then imaginary part. A singular B gives `Infinity`, or a huge value. */
  values: Matrix;
  /** Column j has length 1 and belongs to value j. It is real if the input and all the values are. */
  vectors: Matrix;
}

function solve(a: Matrix, b: Matrix | undefined, method: EigOptions['method']): Pairs {
  if (method === 'qr') return b ? byQz(a, b) : byQr(a);
  const blockSize = method === 'eberlein' ? 1 : eberleinBlock();
  return b ? byEberleinOnQuotient(a, b, blockSize) : byEberlein(a, blockSize);
}

/** The eigenvalues and right eigenvectors of any square matrix, or of a pair of them. */
export function eig(a: MatrixLike, options: EigOptions = {}): Eig {
  checkOptions('eig', options, { b: ANYTHING, method: oneOf(METHODS) });
  const [first, second] = readMatrices('eig', options.b === undefined ? { a } : { a, b: options.b });
  requireSquare('eig', 'a', first);
  if (second) {
    requireSquare('eig', 'b', second);
    requireMatch('eig', { a: first, b: second }, 'rows');
  }
  const { method = 'qr' } = options;
  const pairs = solve(first, second, method);
  const { values: found } = pairs;
  const order = range(first.rows).sort((i, j) => found[i].re - found[j].re || found[i].im - found[j].im || 0);
  const [values, vectors] = [new Matrix(first.rows, 1, true), pickColumns(viewOf(pairs.vectors), order)];
  order.forEach((from, j) => {
    viewOf(values).put(j, 0, found[from]);
    const x = viewOf(vectors).col(j);
    scale(1 / norm(x), x);
  });
  // The QZ iteration cannot tell a value that overflows from one that a singular B makes infinite.
  if (!second || method !== 'qr') requireInRange('eig', 'an eigenvalue', 'a', values.data);
  return { values, vectors };
}
