// General-form Tikhonov regularization: undoes a blur without amplifying the noise.
import { check } from '../check.js';
import { blurredSignal, distance, dot } from './problem.js';
import { tikhonov } from './solver.js';

const { a, l, b, signal } = blurredSignal(128);

/** The size of Aᵀ(Ax − b) + λ²LᵀLx, which is zero at the minimum. */
function gradient(x: Float64Array, lambda: number): number {
  const rows = [...a, ...l];
  const weights = [...a.map((row, i) => dot(row, x) - b[i]), ...l.map((row) => lambda ** 2 * dot(row, x))];
  return Math.hypot(...x.map((_, j) => rows.reduce((sum, row, i) => sum + row[j] * weights[i], 0)));
}

const printRow = (cells: string[]) => console.log(cells.map((cell) => cell.padStart(14)).join(''));

tikhonov(a, l, b).then((regularize) => {
  printRow(['λ', '‖Ax − b‖', '‖Lx‖', '‖x − signal‖']);
  const trials = [1e-4, 1e-3, 0.01, 0.03, 0.1, 1, 10].map((lambda) => {
    const { solution, misfit, roughness } = regularize(lambda);
    const x = solution();
    const error = distance(x, signal);
    printRow([String(lambda), ...[misfit, roughness, error].map((value) => value.toFixed(4))]);
    return { error, gradient: gradient(x, lambda) };
  });

  check('gradient at the solutions', Math.max(...trials.map((trial) => trial.gradient)), 1e-10);
  check(
    "best error, over the blurred data's",
    Math.min(...trials.map((trial) => trial.error)) / distance(b, signal),
    0.5,
  );
});
