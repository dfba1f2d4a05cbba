/** The part of an `AbortSignal` that is used. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options that every call of `lapack-ts/async` has, in its last argument. */
export interface Control {
  /** Stops the work, and rejects the call with the signal's reason. */
  signal?: Signal;
  /** Hears the share of the work that is done. It rises, and is 1 when the result is ready. */
  onProgress?: (share: number) => void;
}
