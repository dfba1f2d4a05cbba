export type { Entry, IsComplex, MatrixJson, MatrixLike, Scalar, VectorLike } from './base/input-types.js';
export { Matrix } from './matrix.js';

export { diag, eye, zeros } from './arithmetic/construct.js';
export { add, adjoint, kron, scale, subtract, transpose } from './arithmetic/entrywise.js';
export { matmul } from './arithmetic/matmul.js';
export { det, type LogDeterminant, slogdet, trace } from './arithmetic/determinant.js';
export { cond, norm, type NormOptions } from './arithmetic/norm.js';

export type { SolveOptions } from './systems/guard.js';
export { solve } from './systems/solve.js';
export { factor, type Factorization } from './systems/factorization.js';
export { inv } from './systems/inv.js';
export { type Diagonals, solveBanded } from './systems/banded.js';
export { lstsq } from './systems/lstsq.js';
export { type LyapunovOptions, solveLyapunov, solveSylvester } from './systems/equations.js';

export { expm } from './functions/expm.js';
export { logm, sqrtm } from './functions/principal.js';

export type { Pivoting, PivotingOptions } from './factorizations/pivoting.js';
export { lu, type Lu } from './factorizations/lu.js';
export { ldl, type Ldl } from './factorizations/ldl.js';
export { cholesky, type Cholesky } from './factorizations/cholesky.js';
export { qr, type Qr, type QrOptions } from './factorizations/qr.js';
export { polar, type Polar } from './factorizations/polar.js';
export { hessenberg, type Hessenberg } from './factorizations/hessenberg.js';
export { qz, type Qz, schur, type Schur, type SchurOptions } from './factorizations/schur.js';
export { nullSpace, orth, pinv, rank, type RankOptions } from './factorizations/rank.js';
export { svd, type Svd, type SvdOptions } from './singular/svd.js';

export { eigh, type Eigh, type EighOptions } from './eigen/eigh.js';

export { eig, type Eig, type EigOptions } from './eigen/eig.js';

export { csd, type Csd, type CsdOptions } from './subspaces/csd.js';
export { principalAngles } from './subspaces/principal-angles.js';
export { gsvd, type Gsvd, type GsvdOptions } from './subspaces/gsvd.js';

export { hsvd, type Hsvd, type HsvdOptions } from './singular/hsvd.js';
export { jointDiagonalize, type JointDiagonalization, type JointOptions } from './eigen/joint-diagonalize.js';
export type { Tensor, TensorLike } from './base/tensor.js';
export { diagonalizeTensor, type TensorDiagonalization, type TensorOptions } from './eigen/diagonalize-tensor.js';
export { productSvd, tripletSvd } from './singular/product-svd.js';
