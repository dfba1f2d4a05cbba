/** Prints an error, and fails the program unless it is within `bound`. A NaN is not. */
export function check(name: string, error: number, bound: number): void {
  const holds = error <= bound;
  console.log(`${name}: ${error.toExponential(1)} ${holds ? '(ok)' : `(FAILED: more than ${bound})`}`);
  if (!holds) process.exitCode = 1;
}
