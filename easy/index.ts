export type { Entry, MatrixLike, VectorLike } from './base/forms.js';
export { Matrix } from './matrix.js';
export { csd, type Csd, type CsdOptions } from './csd.js';
export { principalAngles } from './principal-angles.js';
export { gsvd, type Gsvd, type GsvdOptions } from './gsvd.js';
export { svd, type Svd, type SvdOptions } from './svd.js';
export { nullSpace, pinv, rank, type RankOptions } from './rank.js';
export { solve } from './solve.js';
export { lstsq } from './lstsq.js';
