// A program written against the first release. It must go on compiling and running, so add to it and change nothing.
import * as lapack from 'lapack-ts';
import type { Option, Settings, ThreadStatus, Xerbla } from 'lapack-ts';
import * as easy from 'lapack-ts/easy';
import { Matrix } from 'lapack-ts/easy';

const before: Settings = lapack.configure();
const mine: Settings = { kernels: 'portable', crossovers: 'smallest' };
lapack.configure(mine);
lapack.configure(before);
const handler: Xerbla = (routine: string, argument: number, error: lapack.LapackError) => [
  routine,
  argument,
  error.info,
];
lapack.setXerbla(lapack.setXerbla(handler));
const ran: { kernels: 'simd' | 'portable'; threads: number } = lapack.lastRun();
const started: Promise<ThreadStatus> = lapack.startThreads(1);
const upper: Option<'U' | 'L'> = 'Upper';
lapack.stopThreads();

const entry: easy.Entry = { re: 2, im: 0 };
const rows = [
  [2, 1],
  [1, 3],
];
const a: easy.MatrixLike = [
  [entry, [1, 0]],
  [1, 3],
];
const b: easy.VectorLike = Float64Array.of(1, -1);
const own: Matrix = new Matrix(2, 2, false, Float64Array.of(2, 1, 1, 3));
const entries: [number, number, number[][], string] = [own.get(0, 1), own.imag(0, 1), own.toArray<number>(), `${own}`];

const solutions: [Float64Array, Float64Array] = [easy.solve(rows, [1, 2]), easy.lstsq(rows, [1, 2], { tolerance: 0 })];
const matrices: Matrix[] = [easy.solve(a, rows), easy.lstsq(own, own), easy.pinv(a), easy.nullSpace(a)];
const either: Matrix | Float64Array = easy.solve(a, b);
const tolerance: easy.RankOptions & easy.CsdOptions & easy.JointOptions = { tolerance: 1e-10 };
const rank: number = easy.rank(a, tolerance);
const angles: Float64Array = easy.principalAngles(a, b);
const csd: easy.Csd = easy.csd([[1]], 1, 1, tolerance);
const joint: easy.JointDiagonalization = easy.jointDiagonalize([rows, own], { ...tolerance, quaternion: false });

const svds: easy.Svd[] = [easy.svd(a, { full: true }), easy.productSvd(rows, rows), easy.tripletSvd(rows, rows, rows)];
for (const method of [
  'qr',
  'divide-and-conquer',
  'jacobi',
  'block-jacobi',
  'kogbetliantz',
  'block-kogbetliantz',
  'two-sided-block-jacobi',
] as const) {
  const options: easy.SvdOptions = { method, vectors: false };
  svds.push({ ...easy.svd(rows, { method }), s: easy.svd(rows, options).s });
}

const gsvds: easy.Gsvd[] = [];
for (const method of ['kogbetliantz', 'csd', 'hari-zimmermann', 'pointwise-hari-zimmermann'] as const) {
  const options: easy.GsvdOptions = { method };
  gsvds.push(easy.gsvd(a, own, options));
}

const signs: Float64Array = easy.eigh(rows, { signs: [1, -1] }).signs;
const eighs: easy.Eigh[] = [easy.eigh(a, { method: 'jacobi', ordering: 'de-rijk' })];
for (const method of ['qr', 'divide-and-conquer', 'jacobi', 'block-jacobi'] as const) {
  const options: easy.EighOptions = { method, b: own };
  eighs.push(easy.eigh(a, options));
}

const eigs: easy.Eig[] = [];
for (const method of ['qr', 'eberlein', 'block-eberlein'] as const) {
  const options: easy.EigOptions = { method, b: own };
  eigs.push(easy.eig(a, options));
}

const hsvds: easy.Hsvd[] = [];
for (const method of ['jacobi', 'kogbetliantz'] as const) {
  const options: easy.HsvdOptions = { method };
  hsvds.push(easy.hsvd(rows, b, options));
}

const cube: easy.TensorLike = { shape: [2, 2, 2], data: Float64Array.of(1, 0, 0, 0, 0, 0, 0, 2) };
const cores: easy.Tensor[] = [];
for (const method of ['squares', 'trace', 'symmetric-trace', 'symmetric-mode-1'] as const) {
  const options: easy.TensorOptions = { method, start: 'identity', eta: 0.001, tolerance: 1e-8, maxSweeps: 9 };
  const result: easy.TensorDiagonalization = easy.diagonalizeTensor(cube, options);
  cores.push(result.core);
}

const factors: Matrix[] = [
  ...[csd.u, csd.cs, csd.vt, csd.u1, csd.u2, csd.v1t, csd.v2t, joint.q],
  ...svds.flatMap(({ u, vt }) => [u, vt]),
  ...gsvds.flatMap(({ u, v, x, c, s }) => [u, v, x, c, s]),
  ...eighs.map(({ vectors }) => vectors),
  ...eigs.flatMap(({ values, vectors }) => [values, vectors]),
  ...hsvds.flatMap(({ u, v }) => [u, v]),
  ...matrices,
];
const lists: Float64Array[] = [
  ...[csd.theta, joint.off, angles, signs, ...solutions],
  ...[...svds, ...hsvds].map(({ s }) => s),
  ...gsvds.flatMap(({ alpha, beta, values }) => [alpha, beta, values]),
  ...eighs.map(({ values }) => values),
  ...cores.map(({ data }) => data),
];

export const found = { factors, lists, rank, entries, others: [ran, started, upper, either] };
