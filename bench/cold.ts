// What only a fresh process shows, and what a second thread gains: `make bench-cold`.
import { execFileSync } from 'node:child_process';
import type * as Easy from '../easy/index.js';
import { load, runCommand } from '../testing/fortran/system.js';
import { gaussian, haar } from './matrices.js';
import { measure } from './measure.js';
import { lapack } from './suite.js';

const easy: typeof Easy = load('lapack-ts/easy');

/** The least of each of the numbers that a script prints, over several processes. */
function leastOf(script: string): number[] {
  const runs = Array.from({ length: 9 }, (): number[] =>
    JSON.parse(execFileSync(process.execPath, ['--eval', script], { encoding: 'utf8' })),
  );
  return runs[0].map((_, k) => Math.min(...runs.map((run) => run[k])));
}

const TIMER = 'const time = (body) => { const start = performance.now(); body(); return performance.now() - start; };';

function loading(): void {
  const [peer, ...own] = ['ml-matrix', 'lapack-ts', 'lapack-ts/easy'].map(
    (name) => leastOf(`${TIMER} console.log(JSON.stringify([time(() => require('${name}'))]))`)[0],
  );
  console.log(
    `require: ml-matrix ${peer.toFixed(1)} ms; the root and the easy layer ${own.map((ms) => (ms / peer).toFixed(1)).join(' and ')} times that (target 5)`,
  );
}

function firstUse(): void {
  const times = [`require('lapack-ts').dgesv`, `require('lapack-ts/easy').svd`, `({ ...require('lapack-ts') })`].map(
    (use) => leastOf(`${TIMER} console.log(JSON.stringify([time(() => ${use})]))`)[0].toFixed(0),
  );
  console.log(
    `with its code loaded: dgesv ${times[0]} ms, svd ${times[1]} ms, all routines (as by import) ${times[2]} ms`,
  );
}

function firstCall(): void {
  const [first, later] = leastOf(`${TIMER} const { gsvd, Matrix } = require('lapack-ts/easy');
    const [a, b] = [1, 2].map((k) => new Matrix(128, 128, false, new Float64Array(128 * 128).map((_, at) => Math.sin(k * at * at))));
    const [first, ...later] = Array.from({ length: 30 }, () => time(() => gsvd(a, b)));
    console.log(JSON.stringify([first, Math.min(...later)]));`);
  console.log(
    `gsvd, n = 128: the first call ${first.toFixed(1)} ms, ${(first / later).toFixed(1)} times a later one (target 4)`,
  );
}

async function threads(): Promise<void> {
  const square = (n: number, seed: number = 1) => new easy.Matrix(n, n, false, gaussian(n, n, 1, seed).data);
  const [a, large, unitary] = [square(600), square(1000), new easy.Matrix(1000, 1000, false, haar(1000).data)];
  const [b, symmetric] = [square(600, 2), easy.add(large, easy.transpose(large))];
  const methods = ['block-jacobi', 'block-kogbetliantz', 'two-sided-block-jacobi'] as const;
  const calls: Record<string, () => unknown> = {
    'matmul, n = 1000': () => easy.matmul(large, large),
    'csd, n = 1000': () => easy.csd(unitary, 500, 500),
    'svd, n = 1000': () => easy.svd(large),
    'eigh, n = 1000': () => easy.eigh(symmetric),
    'inv, n = 1000': () => easy.inv(large),
    'eig, n = 600': () => easy.eig(a),
    'gsvd, n = 600': () => easy.gsvd(a, b),
    'gsvd, n = 600, hari-zimmermann': () => easy.gsvd(a, b, { method: 'hari-zimmermann' }),
    ...Object.fromEntries(methods.map((method) => [`svd, n = 600, ${method}`, () => easy.svd(a, { method })])),
  };
  for (const [label, call] of Object.entries(calls)) {
    const [one] = measure([call]);
    await lapack.startThreads(2);
    const [two] = measure([call]);
    lapack.stopThreads();
    console.log(
      `${label}: ${one.milliseconds.toFixed(0)} ms; a second thread gains ${(one.milliseconds / two.milliseconds).toFixed(2)}`,
    );
  }
}

runCommand(async () => {
  loading();
  firstUse();
  firstCall();
  await threads();
  return true;
});
