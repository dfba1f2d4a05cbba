// The sixteen matrix types of dchkbd.
import { diagonal, scaled, type Dense, type Width } from '../matgen/dense.js';
import { dlatmr, symmetric, type Iseed } from '../matgen/dlarnd.js';
import { dlatms, type Shape, type Spectrum } from '../matgen/dlatms.js';
import { ULP, UNDERFLOW } from './ratios.js';

export interface Band {
  uplo: 'U' | 'L';
  d: Float64Array;
  e: Float64Array;
}

type Generator = (m: number, n: number, width: Width, iseed: Iseed) => Dense | Band;
/** The norm of a matrix whose longer side is `order`. */
type Magnitude = (order: number) => number;

const unit: Magnitude = () => 1;
const large: Magnitude = (order) => ULP / Math.sqrt(UNDERFLOW) / order;
const small: Magnitude = (order) => (Math.sqrt(UNDERFLOW) / ULP) * order;

function constant(value: number): Generator {
  return (m, n, width) => diagonal(m, n, width, () => value);
}

function prescribed(shape: Shape, mode: Spectrum['mode'], magnitude = unit): Generator {
  return (m, n, width, iseed) =>
    dlatms(m, n, width, shape, { mode, cond: 1 / ULP, norm: magnitude(Math.max(m, n)) }, iseed);
}

function random(magnitude: Magnitude): Generator {
  return (m, n, width, iseed) => scaled(dlatmr(m, n, width, 'symmetric', iseed), magnitude(Math.max(m, n)));
}

/** Entries whose logarithms are uniform between those of ulp² and 1/ulp². */
const graded: Generator = (m, n, _width, iseed) => {
  const entries = (length: number) => Float64Array.from({ length }, () => ULP ** (-2 * symmetric(iseed)));
  return { uplo: m >= n ? 'U' : 'L', d: entries(Math.min(m, n)), e: entries(Math.min(m, n) - 1) };
};

const spectra = (shape: Shape) => [
  prescribed(shape, 'arithmetic'),
  prescribed(shape, 'geometric'),
  prescribed(shape, 'clustered'),
  prescribed(shape, 'arithmetic', large),
  prescribed(shape, 'arithmetic', small),
];

export const BIDIAGONAL_TYPES: Generator[] = [
  constant(0),
  constant(1),
  ...spectra('diagonal'),
  ...spectra('general'),
  ...[unit, large, small].map(random),
  graded,
];
