// A bundle holds only what is imported.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from '../../examples/deblur/server.js';

/** What is imported, from where, and the kB that it must stay under. */
const BUNDLES: [names: string, path: string, limits: { minified?: number; gzipped?: number }][] = [
  ['{ dlasv2 }', 'lapack-ts/dlasv2', { minified: 5, gzipped: 2 }],
  ['{ dlasv2 }', 'lapack-ts', { minified: 5, gzipped: 2 }],
  ['{ dgesv }', 'lapack-ts/dgesv', { gzipped: 25 }],
  ['{ dgesv }', 'lapack-ts', { gzipped: 25 }],
  ['{ dorcsd }', 'lapack-ts/dorcsd', { gzipped: 45 }],
  ['{ dorcsd }', 'lapack-ts', { gzipped: 45 }],
  ['{ Matrix }', 'lapack-ts/easy', { minified: 10 }],
  ['{ csd }', 'lapack-ts/easy', { gzipped: 60 }],
  ['{ gsvd }', 'lapack-ts/easy', { gzipped: 60 }],
  ['*', 'lapack-ts/easy', {}],
  ['*', 'lapack-ts', {}],
];

export function checkSizes(project: string): void {
  const entry = join(project, 'entry.js');
  for (const [names, path, { minified = Infinity, gzipped = Infinity }] of BUNDLES) {
    writeFileSync(entry, `export ${names} from '${path}';`);
    const script = Buffer.from(bundle(entry));
    const [plain, packed] = [script.length / 1000, gzipSync(script).length / 1000];
    const found = `${names} from '${path}' takes ${plain.toFixed(1)} kB, and ${packed.toFixed(1)} gzipped`;
    assert.ok(plain < minified && packed < gzipped, `${found}, but must stay under ${minified} and ${gzipped}`);
    console.log(`ok  ${found}`);
  }
}
