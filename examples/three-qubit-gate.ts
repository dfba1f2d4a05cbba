// The first step of the quantum Shannon decomposition (Shende, Bullock and Markov). The CSD splits a gate on three
// qubits into a rotation of the first qubit, whose angle the other two select, between gates on those two, which the
// first selects.
import { csd, type Matrix } from 'lapack-ts/easy';
import { check } from './check.js';

type Amplitude = [re: number, im: number];

/** The quantum Fourier transform. */
const gate = Array.from({ length: 8 }, (_, i) =>
  Array.from({ length: 8 }, (_, j): Amplitude => {
    const phase = (2 * Math.PI * i * j) / 8;
    return [Math.cos(phase) / Math.sqrt(8), Math.sin(phase) / Math.sqrt(8)];
  }),
);

const { u1, u2, theta, v1t, v2t } = csd(gate, 4, 4);

console.log('1. On the last two qubits, if the first is 0:', v1t, '\n   and if it is 1:', v2t);
console.log('2. On the first qubit:');
theta.forEach((angle, i) => console.log(`   Ry(${(2 * angle).toFixed(6)}) if the others are ${i >> 1}${i & 1}`));
console.log('3. On the last two qubits, if the first is 0:', u1, '\n   and if it is 1:', u2);

function apply(u: Matrix, state: Amplitude[]): Amplitude[] {
  return state.map((_, i) =>
    state.reduce(
      ([re, im], [x, y], j) => [re + u.get(i, j) * x - u.imag(i, j) * y, im + u.get(i, j) * y + u.imag(i, j) * x],
      [0, 0],
    ),
  );
}

const mix = (a: number, x: Amplitude, b: number, y: Amplitude): Amplitude => [a * x[0] + b * y[0], a * x[1] + b * y[1]];

/** Sends a state through the three steps. Its first half has the first qubit at 0. */
function runCircuit(state: Amplitude[]): Amplitude[] {
  const [zero, one] = [apply(v1t, state.slice(0, 4)), apply(v2t, state.slice(4))];
  const turnedZero = Array.from(theta, (angle, i) => mix(Math.cos(angle), zero[i], -Math.sin(angle), one[i]));
  const turnedOne = Array.from(theta, (angle, i) => mix(Math.sin(angle), zero[i], Math.cos(angle), one[i]));
  return [...apply(u1, turnedZero), ...apply(u2, turnedOne)];
}

const errors = gate.flatMap((_, j) => {
  const output = runCircuit(gate.map((_, i) => [i === j ? 1 : 0, 0]));
  return output.map(([re, im], i) => Math.hypot(re - gate[i][j][0], im - gate[i][j][1]));
});
check('distance of the circuit from the gate', Math.max(...errors), 1e-14);
