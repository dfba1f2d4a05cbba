// What the simple, the expert and the blocked drivers share.
import { clusterConditions, conditionScratch, subspaceConditions } from '../../lib/nonsymmetric/condition.js';
import { schurDecomposition, schurScratch } from '../../lib/nonsymmetric/decompose.js';
import { eigenScratch, generalizedEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { reorder, withConjugates } from '../../lib/nonsymmetric/reorder.js';
import type { Eigenvalue } from '../../lib/nonsymmetric/spectrum.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';
import { eigenvalueOutputs, squareOutputs, type Wanted } from './outputs.js';

/** Arguments by name alone: these functions read none but n. */
type With<Names extends string> = { n: number } & Record<Names, unknown>;
type Pair = 'a' | 'lda' | 'b' | 'ldb' | 'lwork';

/** Checks the order and the leading dimensions of a driver for eigenvectors. */
export function checkEigenproblem<Args extends With<'lda' | 'ldvl' | 'ldvr'>>(
  call: Call<Args>,
  left: boolean,
  right: boolean,
): void {
  const { n } = call.args;
  call.sizes('n');
  call.leading('lda', n, 'n');
  if (call.has('ldb')) call.leading('ldb' as Name<Args>, n, 'n');
  call.leadingIf(left, 'ldvl', n, 'n');
  call.leadingIf(right, 'ldvr', n, 'n');
}

/** The body of `dggev` and `dggev3`. */
export function generalizedEigenvectors<
  Args extends With<Pair | 'jobvl' | 'jobvr' | 'vl' | 'ldvl' | 'vr' | 'ldvr'> & { rwork?: Floats },
>(call: Call<Args>): number {
  const { n } = call.args;
  const left = call.option('jobvl', 'NV') === 'V';
  const right = call.option('jobvr', 'NV') === 'V';
  checkEigenproblem(call, left, right);
  const multiple = call.width === 2 ? 2 : 8;
  call.workspace('lwork', Math.max(1, multiple * n), `max(1, ${multiple}n)`);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update');
  const b = call.matrix('b', n, n, 'update');
  const write = eigenvalueOutputs(call, 'alpha');
  const withVectors = squareOutputs(call, left && 'vl', right && 'vr');
  if (call.width === 2) call.fixedWork('rwork', 8 * n);
  return call.run(eigenScratch(n, Number(left) + Number(right)), (ws) =>
    write(withVectors(ws, (left, right) => generalizedEigenproblem(ws, a.view, b.view, { left, right }))),
  );
}

/** Condition numbers are those of the chosen eigenvalues, so there are none without a choice. */
export function checkSense<Args extends object>(call: Call<Args>, sorts: boolean): string {
  const name = 'sense' as Name<Args>;
  const sense = call.option(name, 'NEVB');
  call.require(name, sorts || sense === 'N', "'N' if sort is");
  return sense;
}

/** Declares the arrays of a Schur driver, whose matrix or pair is `names`, and runs it. */
export function orderedSchur<Args extends With<'sdim' | 'bwork'>>(
  call: Call<Args>,
  names: Name<Args>[],
  [qName, zName]: Wanted<Args>[],
  select: ((...parts: number[]) => boolean) | undefined,
  sense: string = 'N',
): number {
  const { n } = call.args;
  const isPair = names.length === 2;
  const matrices = names.map((name) => call.matrix(name, n, n, 'update'));
  const sdim = call.integers('sdim', 1);
  const write = eigenvalueOutputs(call, isPair ? 'alpha' : 'w');
  const withVectors = squareOutputs(call, qName, zName);
  const rconde = 'EB'.includes(sense) && call.reals('rconde' as Name<Args>, names.length, 'write');
  const rcondv = 'VB'.includes(sense) && call.reals('rcondv' as Name<Args>, names.length, 'write');
  if (select) call.integers('bwork', n);
  const isChosen = ({ alpha, beta }: Eigenvalue): boolean => {
    const parts = [alpha.re, alpha.im, beta, 0].slice(0, isPair ? 2 + call.width : 2);
    return select!(...(call.precision.single ? parts.map(Math.fround) : parts));
  };
  const scratch = names.length * n * n + schurScratch(n) + (sense === 'N' ? 0 : conditionScratch(n, names.length));
  return call.run(scratch, (ws) =>
    withVectors(ws, (q, z) => {
      const form = matrices.map(({ view }) => view);
      const pencil = new Pencil(form[0], form[1], q, z);
      const spectrum = schurDecomposition(ws, pencil);
      if (!select || spectrum.info > 0) {
        sdim[0] = 0;
        return write(spectrum);
      }
      const { values, count, stable } = reorder(ws, pencil, spectrum.values.map(isChosen));
      // Exchanges round the eigenvalues, but for those of one complex matrix.
      const now = isPair || call.width === 1 ? withConjugates(pencil, values.map(isChosen)) : undefined;
      const isInOrder = !now || now.every((chosen, k) => k === 0 || !chosen || now[k - 1]);
      sdim[0] = now ? now.filter(Boolean).length : count;
      const none = form.map(() => 0);
      if (rconde) rconde.set(stable ? clusterConditions(ws, form, count) : none);
      if (rcondv) rcondv.set(stable ? subspaceConditions(ws, form, count, isPair ? 'signs' : 'one-norm') : none);
      return write({ values, info: !stable ? n + (isPair ? 3 : 1) : isInOrder ? 0 : n + 2 });
    }),
  );
}

type SchurPair = Pair | 'jobvsl' | 'jobvsr' | 'sort' | 'selctg' | 'sdim' | 'vsl' | 'ldvsl' | 'vsr' | 'ldvsr' | 'bwork';

/** The body of `dgges`, `dgges3` and `dggesx`, whose real members need `least` entries of workspace. */
export function generalizedSchur<Args extends With<SchurPair> & { rwork?: Floats }>(
  call: Call<Args>,
  least: number,
  formula: string,
): number {
  const { n } = call.args;
  const wantsQ = call.option('jobvsl', 'NV') === 'V';
  const wantsZ = call.option('jobvsr', 'NV') === 'V';
  const sorts = call.option('sort', 'NS') === 'S';
  const select = sorts ? call.selector('selctg') : undefined;
  const sense = call.has('sense') ? checkSense(call, sorts) : 'N';
  call.sizes('n');
  call.leading('lda', n, 'n');
  call.leading('ldb', n, 'n');
  call.leadingIf(wantsQ, 'ldvsl', n, 'n');
  call.leadingIf(wantsZ, 'ldvsr', n, 'n');
  if (n === 0) call.workspace('lwork', 1);
  else if (call.width === 2) call.workspace('lwork', 2 * n, '2n');
  else call.workspace('lwork', least, formula);
  const liwork = sense === 'N' || n === 0 ? 1 : n + (call.width === 2 ? 2 : 6);
  if (call.has('liwork')) call.workspace('liwork' as 'liwork' & Name<Args>, liwork);
  if (call.answerQuery()) return 0;
  if (call.width === 2) call.fixedWork('rwork', 8 * n);
  return orderedSchur(call, ['a', 'b'], [wantsQ && 'vsl', wantsZ && 'vsr'], select, sense);
}
