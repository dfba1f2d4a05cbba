/** A routine refused one of its arguments. */
export class LapackError extends Error {
  override readonly name = 'LapackError';
  /** The routine's name, in lower case. */
  readonly routine: string;
  /** The argument's position, counted from 1. */
  readonly argument: number;
  /** Minus the position: what the routine wrote to its `info`. */
  readonly info: number;

  constructor(routine: string, argument: number, message: string) {
    super(message);
    this.routine = routine;
    this.argument = argument;
    this.info = -argument;
  }
}

/** An error handler. As LAPACK's `xerbla` it gets the routine's name and the argument's position; then the details. */
export type Xerbla = (routine: string, argument: number, error: LapackError) => void;

const throwError: Xerbla = (_routine, _argument, error) => {
  throw error;
};

let current = throwError;

/**
 * Replaces the error handler, and returns the one before. If the handler returns, so does the routine, with a negative
 * `info`. Without a handler, restores the default, which throws the `LapackError`.
 */
export function setXerbla(handler?: Xerbla | null): Xerbla {
  if (handler != null && typeof handler !== 'function') {
    throw new TypeError(`setXerbla: the handler must be a function, but is of type ${typeof handler}`);
  }
  const previous = current;
  current = handler ?? throwError;
  return previous;
}

export function reportError(error: LapackError): void {
  current(error.routine, error.argument, error);
}
