export { addColumns, dotColumns, rankOne, reflect } from './columns';
export { gemm } from './gemm';
export { makeReflector, reflectInTurn } from './householder';
export { setScratch } from './lanes';
export { applyRotations } from './rotations';
export { axpy, copy, dot, scale, sumSquares, transform } from './vectors';
