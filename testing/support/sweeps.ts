import * as control from '../../lib/jacobi/sweeps.js';

/** Runs `body` with every Jacobi iteration cut off after `cap` sweeps. */
export function withSweepCap<T>(cap: number, body: () => T): T {
  const { runSweeps } = control;
  const spy = jest.spyOn(control, 'runSweeps').mockImplementation((sweep) => runSweeps(sweep, cap));
  try {
    return body();
  } finally {
    spy.mockRestore();
  }
}
