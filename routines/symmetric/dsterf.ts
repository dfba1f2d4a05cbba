import { rootFreeQr } from '../../lib/symmetric/root-free-qr.js';
import { family } from '../call/family.js';
import { diagonals } from './problems.js';

/**
 * Computes the eigenvalues of a real symmetric tridiagonal matrix T, by Pal, Walker and Kahan's root-free QR iteration.
 *
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, ascending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries of e did not converge to zero.
 * @returns `info`.
 */
export const [ssterf, dsterf] = family('ssterf dsterf', 'n d:r[] e:r[] info', (call) => {
  call.sizes('n');
  const { d, e } = diagonals(call, 'update');
  return call.run(0, () => rootFreeQr(d, e));
});
