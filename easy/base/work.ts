/** The arguments that end a routine's signature. Each routine takes some of them. */
export interface Work {
  work: Float64Array;
  lwork: number;
  rwork: Float64Array;
  lrwork: number;
  iwork: Int32Array;
  liwork: number;
  info: Int32Array;
}

/**
 * Calls a routine twice, to ask for its workspace and then to run, and returns its `info`. `least` gives the lengths
 * that a query does not tell.
 *
 * @example withWork(a.complex, (w) => geqrf(m, n, a.data, ld(a), tau, w.work, w.lwork, w.info));
 */
export function withWork(
  complex: boolean,
  routine: (w: Work) => number,
  least: { work?: number; rwork?: number; iwork?: number } = {},
): number {
  const allocate = (lwork: number, lrwork: number, liwork: number): Work => ({
    work: new Float64Array(complex ? 2 * lwork : lwork),
    lwork,
    rwork: new Float64Array(lrwork),
    lrwork,
    iwork: new Int32Array(liwork),
    liwork,
    info: new Int32Array(1),
  });
  // Some routines answer a query in several entries.
  const query = { ...allocate(4, 4, 4), lwork: -1, lrwork: -1, liwork: -1 };
  const refused = routine(query);
  if (refused !== 0) return refused;
  const length = (name: keyof typeof least) => Math.max(1, query[name][0], least[name] ?? 0);
  return routine(allocate(length('work'), length('rwork'), length('iwork')));
}
