export { gemmInSingle as gemm } from './gemm';
export { setScratch } from './lanes';
