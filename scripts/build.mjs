// Builds dist/: CommonJS with the types, which Node loads for both import and require, and ESM for bundlers.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import './generate.mjs';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (flags) =>
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', ...flags.split(' ')], { stdio: 'inherit' });

// `npm pack --ignore-scripts` means to pack dist/ as it stands, but npm 10 runs this all the same.
if (process.env.npm_command === 'pack' && process.env.npm_config_ignore_scripts === 'true') process.exit();

rmSync('dist', { recursive: true, force: true });
compile('--outDir dist/cjs --module commonjs --moduleResolution node --declaration');
compile('--outDir dist/esm --removeComments');
writeFileSync('dist/esm/package.json', '{ "type": "module", "sideEffects": false }\n');
