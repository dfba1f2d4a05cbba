// The easy layer's calls, run in a worker. scripts/async.mjs writes calls.ts and the published types.
export { Matrix } from '../easy/matrix.js';
export * from './calls.js';
export type { Control } from './control.js';
export { factor } from './remote.js';
