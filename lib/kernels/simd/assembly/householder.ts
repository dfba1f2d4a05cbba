// The SIMD forms of the kernels in ../../householder.ts.
import { reflect } from './columns';
import { divide } from './division';
import { COMPLEX, ENTRY, loadScalar, scratch, storeScalar } from './lanes';
import { scale, sumSquares } from './vectors';

/** Stores τ at the start of the scratch area. Returns false, and does nothing, where squares are not safe or x is reduced. */
export function makeReflector(bytes: usize, x: usize, nonnegative: bool): bool {
  const re = load<f64>(x);
  const im = COMPLEX ? load<f64>(x, 8) : 0;
  const rest = sumSquares(bytes - ENTRY, x + ENTRY) + im * im;
  const whole = re * re + rest;
  const towardX = nonnegative && re > 0;
  if (!(rest > 1e-280 && whole < 1e280) || (towardX && rest < 1e-30 * whole)) return false;
  const beta = nonnegative ? sqrt(whole) : -copysign(sqrt(whole), re);
  const gap = towardX ? -rest / (re + beta) : re - beta;
  const inverse = divide(f64x2(1, 0), f64x2(gap, im));
  scale(bytes - ENTRY, f64x2.extract_lane(inverse, 0), f64x2.extract_lane(inverse, 1), x + ENTRY);
  storeScalar(x, f64x2(beta, 0));
  v128.store(scratch, f64x2.div(f64x2(gap, im), f64x2.splat(-beta)));
  return true;
}

// prettier-ignore
export function reflectInTurn(
  count: i32, adjoint: bool, vectors: usize, down: isize, across: isize, imagSign: f64,
  taus: usize, tauStep: isize, tauSign: f64, rows: i32, cols: i32, c: usize, step: isize,
): void {
  // `reflect` takes the start of the scratch area.
  const v = scratch + 256;
  storeScalar(v, f64x2(1, 0));
  for (let done = 0; done < count; done++) {
    const k = adjoint ? done : count - 1 - done;
    const tau = loadScalar(taus + k * tauStep, adjoint ? -tauSign : tauSign);
    const first = vectors + k * (down + across);
    for (let i = 1; i < rows - k; i++) storeScalar(v + ENTRY * i, loadScalar(first + i * down, imagSign));
    reflect(ENTRY * (rows - k), cols, c + ENTRY * k, step, f64x2.extract_lane(tau, 0), f64x2.extract_lane(tau, 1), v);
  }
}
