// Families that are too small for a `Call`: each member is a plain function of positional arguments.
import { reportError } from '../../lib/core/errors.js';
import { arrayType, show } from '../../lib/core/show.js';
import { describe, label, refusal, type Routine } from './signature.js';

/** As `family`, but `make` returns the function itself, which has to check its own arguments. */
export function directFamily<F extends (...values: never[]) => unknown>(
  names: string,
  signature: string,
  make: (routine: Routine) => F,
): F[] {
  return names.split(' ').map((name) => {
    const routine = describe(name, signature);
    return label(make(routine), name, routine.parameters.length);
  });
}

/** Whether each scalar and each scalar result among `values` has its type. If not, calls the error handler. */
export function acceptScalars(routine: Routine, values: unknown[]): boolean {
  return routine.parameters.every(({ type, shape }, index) => {
    const value = values[index] as unknown[];
    const length = type === 'x' ? 2 : 1;
    const array = routine.single ? 'Float32Array' : 'Float64Array';
    const wanted = shape || type === 'x' ? array : type === 'b' ? 'boolean' : 'number';
    const plainPair = !shape && Array.isArray(value) && value.every((part) => typeof part === 'number');
    const found = wanted !== array ? typeof value : plainPair ? array : arrayType(value);
    if (shape === '[]' || (found === wanted && (wanted !== array || value.length >= length))) return true;
    const complaint =
      found === wanted
        ? `has length ${value.length}, but needs ${length}`
        : `is ${show(value)}, but must be a ${wanted}`;
    reportError(refusal(routine, index, complaint));
    return false;
  });
}
