// The rows of docs/porting.md, on Debian's SciPy and Octave. Factors are compared where they are unique, up to signs.
import * as easy from '../../easy/index.js';
import { execute, ROOT } from '../package/install.js';
import { dlaror } from '../matgen/dlaror.js';
import { toEasy } from '../support/easy.js';
import { expectValues, gaussian, seeded } from '../support/matrices.js';

const { add, eye, matmul, transpose } = easy;
const [A, B, R, T] = [
  [4, 4],
  [4, 4],
  [6, 4],
  [6, 2],
].map(([m, n], seed) => toEasy(gaussian(m, n, 1, seed + 1)));
const [H, P, X] = [add(A, transpose(A)), add(matmul(B, transpose(B)), eye(4)), toEasy(dlaror(4, 1, seeded(1)))];
const GIVEN = { A, B, R, T, H, P, X, L: matmul(T, transpose(T)) };
const { L } = GIVEN;

const numbers = (x) => (x.toArray ? x.toArray().flat(2) : typeof x === 'number' ? [x] : [...x]);
const sizes = (x) => numbers(x).map(Math.abs);
const moduli = ({ values }) =>
  values
    .toArray()
    .map(([[re, im]]) => Math.hypot(re, im))
    .sort((x, y) => x - y);
const projector = (basis) => matmul(basis, transpose(basis));
const stable = (re) => re < 0;
const along = (k) => Array.from({ length: 4 - Math.abs(k) }, (_, i) => A.get(i + Math.max(0, -k), i + Math.max(0, k)));
const leading = ({ z, selected }) => projector(z.toArray().map((row) => row.slice(0, selected)));

/** Ours, then SciPy's and Octave's words for it. */
const ROWS = [
  [() => matmul(A, B), 'A @ B', 'A*B'],
  [() => easy.kron(A, T), 'kron(A, T)', 'kron(A, T)'],
  [() => easy.det(A), 'det(A)', 'det(A)'],
  [() => Object.values(easy.slogdet(A)), 'np.linalg.slogdet(A)'],
  [() => easy.norm(R), 'norm(R)', "norm(R, 'fro')"],
  [() => easy.norm(R, { kind: 2 }), 'norm(R, 2)', 'norm(R)'],
  [() => easy.norm(R, { kind: 'nuclear' }), "norm(R, 'nuc')"],
  [() => easy.cond(A), 'np.linalg.cond(A)', 'cond(A)'],
  [() => easy.inv(A), 'inv(A)', 'inv(A)'],
  [() => easy.solve(A, B), 'solve(A, B)', 'A\\B'],
  [() => easy.solve(P, B, { assume: 'definite' }), "solve(P, B, assume_a='pos')"],
  [() => easy.solve(easy.qr(A).r, easy.qr(A).r, { assume: 'upper' }), 'solve_triangular(qr(A)[1], qr(A)[1])'],
  [() => easy.factor(A).solve(B), 'lu_solve(lu_factor(A), B)'],
  [
    () => easy.solveBanded({ [-1]: along(-1), 0: along(0), 1: along(1) }, B),
    'solve_banded((1, 1), [[0, *A.diagonal(1)], A.diagonal(), [*A.diagonal(-1), 0]], B)',
  ],
  [() => easy.lstsq(R, T), 'lstsq(R, T)[0]', 'R\\T'],
  [() => easy.pinv(L), 'pinv(L)', 'pinv(L)'],
  [() => easy.rank(L), 'np.linalg.matrix_rank(L)', 'rank(L)'],
  [() => projector(easy.nullSpace(L)), 'null_space(L) @ null_space(L).T', "null(L)*null(L)'"],
  [() => projector(easy.orth(R)), 'orth(R) @ orth(R).T', "orth(R)*orth(R)'"],
  [() => easy.lu(A).p, 'lu(A)[0]', "full(nthargout(3, @lu, A))'"],
  [() => easy.lu(A).u, 'lu(A)[2]', 'nthargout(2, 3, @lu, A)'],
  [() => easy.ldl(H).l, 'ldl(H)[0]'],
  [() => easy.cholesky(P).l, 'cholesky(P).T', "chol(P)'"],
  [() => easy.qr(R, { full: true }).r, 'qr(R)[1]', 'nthargout(2, @qr, R)'],
  [() => easy.qr(R, { pivoting: true }).order, 'qr(R, pivoting=True)[2]', 'nthargout(3, @qr, R, 0) - 1'],
  [() => easy.polar(A).p, 'polar(A)[1]'],
  [() => easy.hessenberg(A).h, 'hessenberg(A)', 'hess(A)'],
  [() => leading(easy.schur(A, { select: stable })), "leading(*schur(A, sort='lhp')[1:])"],
  [
    () => leading(easy.qz(A, B, { select: stable })),
    "leading(ordqz(A, B, sort='lhp')[5], sum(eigvals(A, B).real < 0))",
  ],
  [() => easy.svd(R, { vectors: false }).s, 'svdvals(R)', 'svd(R)'],
  [() => sizes(easy.svd(R).vt), 'abs(svd(R)[2])', "abs(nthargout(3, @svd, R))'"],
  [() => easy.svd(R, { largest: 2 }).s, undefined, 'svds(R, 2)'],
  [() => easy.eigh(H, { b: P }).values, 'eigh(H, P)[0]', 'eig(H, P)'],
  [() => easy.eigh(H, { smallest: 2 }).values, 'eigh(H, subset_by_index=[0, 1])[0]'],
  [() => easy.eigh(H, { between: [0, Infinity] }).values, 'eigh(H, subset_by_value=[0, np.inf])[0]'],
  [() => moduli(easy.eig(A, { b: B })), 'sorted(abs(eigvals(A, B)))', 'sort(abs(eig(A, B)))'],
  [() => easy.expm(A), 'expm(A)', 'expm(A)'],
  [() => easy.logm(add(P, A)), 'logm(P + A)', 'real(logm(P + A))'],
  [() => easy.sqrtm(add(P, A)), 'sqrtm(P + A)', 'real(sqrtm(P + A))'],
  [() => easy.solveSylvester(A, B, H), 'solve_sylvester(A, B, H)', 'sylvester(A, B, H)'],
  [() => easy.solveLyapunov(A, H), 'solve_continuous_lyapunov(A, H)', "sylvester(A, A', H)"],
  [() => easy.solveLyapunov(A, H, { discrete: true }), 'solve_discrete_lyapunov(A, H)'],
  [() => easy.csd(X, 2, 2).cs, 'cossin(X, 2, 2)[1]'],
  [() => easy.principalAngles(R, T).reverse().slice(0, 1), 'subspace_angles(R, T)[0]', 'subspace(R, T)'],
  [() => easy.gsvd(A, B).values.reverse(), undefined, 'gsvd(A, B)'],
];

const literals = Object.entries(GIVEN).map(([name, m]) => [name, JSON.stringify(m.toArray())]);

function inScipy(expressions) {
  const lines = [
    'import json, numpy as np\nfrom scipy.linalg import *\nleading = lambda z, k: z[:, :k] @ z[:, :k].T',
    ...literals.map(([name, rows]) => `${name} = np.array(${rows})`),
    ...expressions.map((words) => `print('=', json.dumps(np.real(np.ravel(${words})).tolist()))`),
  ];
  return execute(ROOT, '/usr/bin/python3', '-c', lines.join('\n'));
}

function inOctave(expressions) {
  const lines = [
    ...literals.map(([name, rows]) => `${name} = ${rows.replaceAll('],[', '];[')};`),
    ...expressions.map((words) => `printf('= [%s]\\n', sprintf('%.17g,', (${words}).')(1:end-1));`),
  ];
  return execute(ROOT, 'octave-cli', '--norc', '--no-history', '--eval', lines.join('\n'));
}

describe.each([
  ['SciPy', 1, inScipy],
  ['Octave', 2, inOctave],
])('%s', (_, column, run) => {
  const rows = ROWS.filter((row) => row[column]);
  let answers;
  beforeAll(
    () =>
      (answers = run(rows.map((row) => row[column]))
        .match(/(?<=^= ).*/gm)
        .map((text) => JSON.parse(text))),
  );

  test.each(rows.map((row, at) => [row[column], row[0], at]))('%s', (_words, ours, at) => {
    expectValues(numbers(ours()), answers[at], 1e-11, Math.max(...answers[at].map(Math.abs)));
  });
});
