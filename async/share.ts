// Turns the work that the kernels report into a share of a call.
import { gridOf, hasMatrixFields } from '../easy/base/forms.js';

/** The work of each call on a Gaussian matrix of order n, over n³, as measured. */
// prettier-ignore
const COSTS: Record<string, number> = {
  matmul: 1, det: 0.33, solve: 0.34, factor: 0.33, inv: 0.95, lstsq: 1.1, lu: 0.3, ldl: 0.24, cholesky: 0.17, qr: 1.9,
  cond: 2.7, rank: 2.7, svd: 6, orth: 6, nullSpace: 6, pinv: 7, polar: 8, principalAngles: 7, productSvd: 20, tripletSvd: 23,
  eigh: 3, eig: 14, hessenberg: 3.3, schur: 13, qz: 28, expm: 11, logm: 17, sqrtm: 15, solveLyapunov: 18, solveSylvester: 31,
  csd: 1.9, gsvd: 16, hsvd: 44,
};
const OTHER_COST = 4;
/** How much more the Jacobi methods take. */
const BY_SWEEPS = 4;
/** Up to here the share is in proportion to the work. An iteration's work is not known ahead, so then it slows. */
const KNEE = 0.85;
const MOST = 0.99;

function shapeOf(input: unknown): readonly number[] {
  try {
    return hasMatrixFields(input) ? [input.rows, input.cols] : gridOf('', '', input).shape;
  } catch {
    return [0]; // It is no matrix, or the call will refuse it.
  }
}

function expectedWork(name: string, args: unknown[]): number {
  const shapes = (name === 'jointDiagonalize' ? args.flat() : args).map(shapeOf);
  const cubes = shapes.map(([rows, cols = 1], k) =>
    name === 'matmul'
      ? rows * cols * (shapes[k + 1] ? (shapes[k + 1][1] ?? 1) : 0)
      : rows * cols * Math.min(rows, cols),
  );
  const size = cubes.reduce((total, cube) => (name === 'matmul' ? total + cube : Math.max(total, cube)), 0);
  const { method, vectors } = Object(args.at(-1));
  const bySweeps = /jacobi|kogbetliantz|zimmermann|eberlein/.test(String(method));
  return size * (COSTS[name] ?? OTHER_COST) * (bySweeps ? BY_SWEEPS : 1) * (vectors === false ? 0.5 : 1);
}

/** A listener for the kernels' work, which reports a share below 1 each time that it has risen noticeably. */
export function meter(name: string, args: unknown[], report: (share: number) => void): (work: number) => void {
  const expected = Math.max(1e5, expectedWork(name, args) || 0);
  let [done, next] = [0, 0.01];
  return (work) => {
    done += work / expected;
    if (done < next) return;
    next = done + 0.01 * Math.max(1, done ** 2);
    report(done <= KNEE ? done : MOST - (MOST - KNEE) ** 2 / (done - KNEE + MOST - KNEE));
  };
}
