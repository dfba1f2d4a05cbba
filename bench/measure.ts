// Times contenders turn about in one process, so that a busy machine slows them alike.

/** In the 2-norm, in units of ε = 2⁻⁵². */
export interface Errors {
  residual: number;
  orthogonality?: number;
}

/** One timed call on fresh input, and the errors of its answer. */
export interface Trial {
  run(): unknown;
  errors?(): Errors | undefined;
}

/** A plain function to time, or a maker of trials where a call needs set-up that is not to be timed. */
export type Contender = (() => unknown) | { prepare(): Trial };

export interface Measurement {
  /** The best time of a call. */
  milliseconds: number;
  errors?: Errors;
}

const BUDGET_MS = 2000;
/** A first call pays for compiling, so a second round is run over the budget, unless the first took this long. */
const LONG_ROUND_MS = 8000;

export function measure(contenders: Contender[]): Measurement[] {
  const best = contenders.map(() => Infinity);
  const trials: Trial[] = [];
  const start = performance.now();
  for (let round = 0; performance.now() - start < (round < 2 ? LONG_ROUND_MS : BUDGET_MS); round++) {
    contenders.forEach((contender, at) => {
      const slowest = Math.max(0, ...best.filter(Number.isFinite));
      // Beside a slow contender there are few rounds, too few to get a quick one compiled.
      const until = performance.now() + slowest / 2;
      do {
        const trial = (trials[at] = 'prepare' in contender ? contender.prepare() : { run: contender });
        const before = performance.now();
        trial.run();
        best[at] = Math.min(best[at], performance.now() - before);
      } while (performance.now() < until);
    });
  }
  return trials.map((trial, at) => ({ milliseconds: best[at], errors: trial.errors?.() }));
}
