// Checks for the routines that have no `info`.
import { reportError } from '../../lib/core/errors.js';
import { arrayType, refusal, show } from './refusal.js';

export const isNumber = (value: unknown): boolean => typeof value === 'number';
export const isResult = (value: unknown): boolean => value instanceof Float64Array && value.length > 0;

/**
 * Whether the inputs are numbers, and the results arrays with room for one. A flag is named `upper`, and the names in
 * `complex` are arrays of two doubles. If not, calls the error handler.
 */
export function acceptScalars(routine: string, inputs: object, results: object, complex: string[] = []): boolean {
  const args = { ...inputs, ...results };
  for (const [name, value] of Object.entries(args)) {
    const length = complex.includes(name) ? 2 : name in results ? 1 : 0;
    const type = name === 'upper' ? 'boolean' : 'number';
    let complaint: string | undefined;
    if (length === 0) {
      if (typeof value !== type) complaint = `is ${show(value)}, but must be a ${type}`;
    } else if (arrayType(value) !== 'Float64Array') {
      complaint = `is ${show(value)}, but must be a Float64Array`;
    } else if ((value as Float64Array).length < length) {
      complaint = `has length ${(value as Float64Array).length}, but needs ${length}`;
    }
    if (!complaint) continue;
    reportError(refusal(routine, args, name, complaint));
    return false;
  }
  return true;
}
