import { family } from '../call/family.js';
import { isLower, requirePivots } from '../call/triangles.js';
import { checkType, packedHermitian } from './problems.js';
import { runStandardForm } from './stages.js';

/**
 * Reduces a packed symmetric or Hermitian-definite eigenproblem to a standard one, C·y = λ·y, as `dsygst` does.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param uplo - `'U'` or `'L'`: the triangles that hold A and B's factor.
 * @param n - Order of A and B.
 * @param ap - A's triangle, packed by columns. Gets that of C.
 * @param bp - B's factor from `dpptrf`. Not changed. For type 1, a zero on its diagonal is refused.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sspgst, dspgst, chpgst, zhpgst] = family(
  'sspgst dspgst chpgst zhpgst',
  'itype uplo:UL n ap:x[] bp:x[] info',
  (call) => {
    const type = checkType(call);
    const lower = isLower(call);
    call.sizes('n');
    const a = packedHermitian(call, 'ap', lower, 'update');
    const b = call.packed('bp', call.args.n, lower, 'read');
    if (type === 'Ax = λBx') requirePivots(call, 'bp', b);
    return runStandardForm(call, type, lower, a, b);
  },
);
