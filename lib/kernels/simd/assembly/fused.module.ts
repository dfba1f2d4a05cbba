// The product again. The build sets FUSED in this module alone, since an engine without relaxed SIMD refuses it whole.
export { gemm } from './gemm';
export { setScratch } from './lanes';
