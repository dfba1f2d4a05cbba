export { LapackError, setXerbla, type Xerbla } from './lib/core/errors.js';
export { type Settings } from './lib/core/settings.js';
export { configure } from './lib/kernels/configure.js';
export { lastRun } from './lib/kernels/execution.js';
export { startThreads, stopThreads, type ThreadStatus } from './lib/kernels/threads/control.js';
export type { Option } from './routines/call/option.js';
export * from './routines/index.js';
