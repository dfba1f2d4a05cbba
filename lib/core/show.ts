/** The name of a typed array's type. Unlike `instanceof`, this holds for arrays from another frame or context. */
export function arrayType(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return String(value);
  const type = arrayType(value) ?? (Array.isArray(value) ? 'Array' : typeof value);
  return `${/^[AIo]/.test(type) ? 'an' : 'a'} ${type}`;
}
