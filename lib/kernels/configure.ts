import { type Settings, settings } from '../core/settings.js';
import { complex, real } from './simd/binaries/fused.js';
import { compile } from './simd/module.js';
import { fused } from './simd/multiplication.js';

const CHOICES: Record<string, readonly unknown[] | undefined> = {
  kernels: ['auto', 'simd', 'portable'],
  crossovers: ['tuned', 'smallest'],
  fma: [true, false],
};

function hasRelaxedSimd(): boolean {
  try {
    return Boolean(compile(real, false));
  } catch {
    return false;
  }
}

const quoted = (value: unknown): string => (typeof value === 'boolean' ? String(value) : `'${String(value)}'`);

/** Changes the settings that are named, and returns all of them as they now stand. */
export function configure(changes: Partial<Settings> = {}): Settings {
  if (typeof changes !== 'object' || changes === null) {
    throw new TypeError(`configure: the argument is ${String(changes)}, but must be an object of settings`);
  }
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const choices = Object.hasOwn(CHOICES, name) ? CHOICES[name] : undefined;
    if (!choices)
      throw new TypeError(`configure: '${name}' is no setting; there are 'kernels', 'crossovers' and 'fma'`);
    if (!choices.includes(value)) {
      throw new TypeError(
        `configure: ${name} is ${quoted(value)}, but must be one of ${choices.map(quoted).join(', ')}`,
      );
    }
  }
  Object.assign(settings, Object.fromEntries(given));
  if (!(settings.fma && hasRelaxedSimd())) delete settings.fma;
  fused.modules = settings.fma ? [real, complex] : undefined;
  return { ...settings };
}
