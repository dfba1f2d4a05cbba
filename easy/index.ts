export type { Entry, MatrixLike, VectorLike } from './base/forms.js';
export { Matrix } from './matrix.js';
