import { batchedSvd } from '../../lib/kernels/batched-svd.js';
import { family } from '../call/family.js';

/**
 * Computes the SVDs A = U·diag(s)·Vᵀ of a batch of 2×2 matrices, by Novaković's branch-free method, two at a time
 * in SIMD. An extension: LAPACK has no such routine.
 *
 * Any finite entries will do: nothing overflows, and each residual is a few ε beside the norm of its own matrix. Both
 * kernel sets give the same numbers. There is no iteration, so no failure to converge.
 *
 * @param jobz - 'V' to compute U and Vᵀ, 'N' for the values alone.
 * @param n - The number of matrices.
 * @param a - The matrices one after another, each as its 4 entries in column-major order. They are not changed.
 * @param s - Gets two values for each matrix, the larger first.
 * @param iexp - Gets an exponent e for each matrix, whose singular values are its two in `s` times 2ᵉ. It is 0 unless a
 *   value would overflow, or lose digits to underflow.
 * @param u - Gets each U, laid out as `a` is, if they are asked for.
 * @param vt - Gets each Vᵀ likewise.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [slasvb, dlasvb, clasvb, zlasvb] = family(
  'slasvb dlasvb clasvb zlasvb',
  'jobz:VN n a:x[] s:r[] iexp:i[] u:x[] vt:x[] work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    const vectors = call.option('jobz', 'VN') === 'V';
    call.sizes('n');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    // As plain arrays the batches stay where they are, and pass through WebAssembly memory in pieces.
    const doubles = 4 * call.width * n;
    const a = call.reals('a', doubles, 'read');
    const s = call.reals('s', 2 * n, 'write');
    const exponents = call.integers('iexp', n);
    const u = call.reals('u', vectors ? doubles : 0, 'write');
    const vt = call.reals('vt', vectors ? doubles : 0, 'write');
    // The run makes the last checks. The batches pick their own kernels, which they could not do inside it.
    call.run(0, () => {});
    batchedSvd(call.width, { a, s, exponents, u, vt });
    return 0;
  },
);
