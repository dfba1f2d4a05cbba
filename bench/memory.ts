// Prints the bytes of a call's arrays, and those that the package allocates beyond them, WebAssembly's included.
// It needs a process of its own, since the package keeps its memory between calls:  memory.ts ROUTINE N
import { prepare } from '../testing/fortran/call.js';
import { ofOrder } from './problems.js';
import { lapack } from './suite.js';

const [routine, order] = process.argv.slice(2);
const { args, floats, ints } = prepare(lapack, routine, ofOrder[routine](Number(order)).given());
const arrays = Object.values({ ...floats, ...ints }).reduce((sum, array) => sum + array.byteLength, 0);
// The second collection waits for the first to free its buffers, which would otherwise count against the call's.
gc!();
gc!();
const before = process.memoryUsage().external;
lapack[routine](...args);
console.log(JSON.stringify({ arrays, beyond: process.memoryUsage().external - before }));
