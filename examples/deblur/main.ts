import { blurredSignal, distance, type Problem } from '../tikhonov/problem.js';
import { type Regularize, tikhonov } from '../tikhonov/solver.js';
import { type Curve, plot } from './plot.js';

const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const [slider, size] = [element<HTMLInputElement>('slider'), element<HTMLSelectElement>('size')];
const [cancel, bar] = [element<HTMLButtonElement>('cancel'), element<HTMLProgressElement>('progress')];
const say = (text: string) => (element('status').textContent = text);

function overTime(style: string, values: ArrayLike<number>): Curve {
  return { style, points: Array.from(values, (value, i) => [(i + 0.5) / values.length, value]) };
}

function show({ b, signal }: Problem, regularize: Regularize): void {
  const [least, most] = [Number(slider.min), Number(slider.max)];
  const trials = Array.from({ length: 101 }, (_, i) => regularize(10 ** (least + ((most - least) * i) / 100)));
  const lCurve: Curve = { style: 'solution', points: trials.map(({ misfit, roughness }) => [misfit, roughness]) };
  const update = () => {
    const lambda = 10 ** slider.valueAsNumber;
    const { solution, misfit, roughness } = regularize(lambda);
    const x = solution();
    const numbers = { lambda, misfit, roughness, error: distance(x, signal) };
    for (const [id, value] of Object.entries(numbers)) element(id).textContent = value.toPrecision(5);
    plot(element('signals'), 'linear', [overTime('signal', signal), overTime('data', b), overTime('solution', x)]);
    plot(element('l-curve'), 'logarithmic', [lCurve, { style: 'solution chosen', points: [[misfit, roughness]] }]);
  };
  slider.oninput = update;
  update();
}

let running: AbortController | undefined;

async function compute(): Promise<void> {
  running?.abort();
  const mine = (running = new AbortController());
  const problem = blurredSignal(Number(size.value));
  const start = performance.now();
  [cancel.disabled, bar.value] = [false, 0];
  say('Computing in a worker…');
  try {
    const onProgress = (share: number) => (bar.value = share);
    show(problem, await tikhonov(problem.a, problem.l, problem.b, { signal: mine.signal, onProgress }));
    say(`Done: order ${problem.b.length} took ${(performance.now() - start).toFixed(0)} ms.`);
  } catch (error) {
    if (running !== mine) return;
    bar.value = 0;
    say(mine.signal.aborted ? 'Cancelled.' : `Failed: ${(error as Error).message}`);
  }
  cancel.disabled = true;
}

cancel.onclick = () => running?.abort();
element('compute').onclick = size.onchange = compute;
void compute();
