// A view in the heap as WebAssembly sees it: its address, its steps and the length of a column, in bytes.
import type { Operand } from '../../core/matrix.js';

export const at = (a: Operand): number => 8 * a.offset;
export const down = (a: Operand): number => 8 * a.rowStep;
export const across = (a: Operand): number => 8 * a.colStep;
export const columnBytes = (a: Operand): number => 8 * a.width * a.rows;
