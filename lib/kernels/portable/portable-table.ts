import type { Kernels } from '../table.js';
import { gemm, gemv, rankOne, reflect } from './multiplication.js';
import { applyRotations, transform } from './rotations.js';
import { axpy, copy, dot, scale, sumSquares } from './vectors.js';

/** Plain TypeScript, for views of any layout in any memory. */
export const portable: Kernels = {
  gemm,
  gemv,
  rankOne,
  reflect,
  copy,
  scale,
  axpy,
  dot,
  sumSquares,
  transform,
  applyRotations,
};
