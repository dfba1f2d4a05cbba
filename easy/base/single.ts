// Data that was held in single precision is good to single's ε only, though all arithmetic is in double.
import { DOUBLE, type Precision, SINGLE } from '../../lib/core/precision.js';

const SINGLE_TYPES = ['float32', 'complex64'];

const isFloat32 = (x: unknown) => ArrayBuffer.isView(x) && (x as Float32Array)[Symbol.toStringTag] === 'Float32Array';

function isSingle(input: unknown): boolean {
  if (typeof input !== 'object' || input === null) return false;
  if (Array.isArray(input)) return typeof input[0] === 'object' && input.some(isFloat32);
  if ('dtype' in input && SINGLE_TYPES.includes(String(input.dtype))) return true;
  return isFloat32(input) || ('data' in input && isFloat32(input.data));
}

/** The precision that default tolerances follow: single, if any of these arguments, as the caller gave them, has it. */
export const precisionOf = (...inputs: unknown[]): Precision => (inputs.some(isSingle) ? SINGLE : DOUBLE);
