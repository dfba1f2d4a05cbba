// What `solve` and `lstsq` take and give.
import type { Matrix } from '../matrix.js';
import { requireMatch } from './errors.js';
import type { ComplexEntry, MlMatrix } from './forms.js';
import { inOneField, type MatrixLike, readColumns, readMatrix, type VectorLike } from './input.js';

/** The forms that are known by their type to be real. */
export type RealRows = readonly ArrayLike<number>[] | MlMatrix;
/** The forms that are known by their type to be no real vector. */
export type Columns = Exclude<MatrixLike, VectorLike> | readonly ComplexEntry[];
export type Solution = Float64Array | Matrix;

interface System {
  a: Matrix;
  b: Matrix;
  /** Gives x the form that b had. */
  present(x: Matrix): Solution;
}

export function readSystem(caller: string, matrix: MatrixLike, rightSides: MatrixLike | VectorLike): System {
  const given = readMatrix(caller, 'a', matrix);
  const { matrix: columns, isVector } = readColumns(caller, 'b', rightSides);
  const [a, b] = inOneField(given, columns);
  requireMatch(caller, { a, b }, 'rows');
  const present = (x: Matrix) => {
    if (!x.data.every(Number.isFinite)) throw new RangeError(`${caller}: the solution overflows; scale a or b`);
    return isVector && !x.complex ? x.data : x;
  };
  return { a, b, present };
}
