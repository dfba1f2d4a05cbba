import { lastRun } from 'lapack-ts';
import { blurredSignal, distance } from '../tikhonov/problem.js';
import { type Regularized, tikhonov } from '../tikhonov/solver.js';
import { type Curve, plot } from './plot.js';

const element = (id: string) => document.getElementById(id)!;
const slider = element('slider') as HTMLInputElement;

const { a, l, b, signal } = blurredSignal(128);
const start = performance.now();
const regularize = tikhonov(a, l, b);
element('time').textContent = (performance.now() - start).toFixed(0);
element('kernels').textContent = lastRun().kernels;

const onLCurve = ({ misfit, roughness }: Regularized) => [misfit, roughness] as const;
const [least, most] = [Number(slider.min), Number(slider.max)];
const lCurve = Array.from({ length: 101 }, (_, i) => onLCurve(regularize(10 ** (least + ((most - least) * i) / 100))));

function overTime(style: string, values: ArrayLike<number>): Curve {
  return { style, points: Array.from(values, (value, i) => [(i + 0.5) / values.length, value]) };
}

function update(): void {
  const lambda = 10 ** slider.valueAsNumber;
  const chosen = regularize(lambda);
  const { x, misfit, roughness } = chosen;
  const numbers = { lambda, misfit, roughness, error: distance(x, signal) };
  for (const [id, value] of Object.entries(numbers)) element(id).textContent = value.toPrecision(5);

  const signals = [overTime('signal', signal), overTime('data', b), overTime('solution', x)];
  plot(element('signals'), { ticks: [0, 0.25, 0.5, 0.75, 1] }, { ticks: [-0.5, 0, 0.5, 1, 1.5] }, signals);
  const misfits = { ticks: [0.03, 0.1, 0.3, 1, 3], logarithmic: true };
  plot(element('l-curve'), misfits, { ticks: [0.1, 1, 10, 100], logarithmic: true }, [
    { style: 'solution', points: lCurve },
    { style: 'solution chosen', points: [onLCurve(chosen)] },
  ]);
}

slider.addEventListener('input', update);
update();
