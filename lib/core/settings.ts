export interface Settings {
  /** `'auto'` runs all but tiny problems on the SIMD kernels, where there is WebAssembly. */
  kernels: 'auto' | 'simd' | 'portable';
  /** `'smallest'` lowers every block size and threshold, so that small tests run the code meant for large problems. */
  crossovers: 'tuned' | 'smallest';
}

const CHOICES: Record<string, readonly string[] | undefined> = {
  kernels: ['auto', 'simd', 'portable'],
  crossovers: ['tuned', 'smallest'],
};

export const settings: Settings = { kernels: 'auto', crossovers: 'tuned' };

/** Changes the settings that are named, and returns all of them as they now stand. */
export function configure(changes: Partial<Settings> = {}): Settings {
  if (typeof changes !== 'object' || changes === null) {
    throw new TypeError(`configure: the argument is ${String(changes)}, but must be an object of settings`);
  }
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const choices = Object.hasOwn(CHOICES, name) ? CHOICES[name] : undefined;
    if (!choices) throw new TypeError(`configure: '${name}' is no setting; there are 'kernels' and 'crossovers'`);
    if (!choices.includes(value)) {
      throw new TypeError(`configure: ${name} is '${String(value)}', but must be one of '${choices.join("', '")}'`);
    }
  }
  return { ...Object.assign(settings, Object.fromEntries(given)) };
}
