// The minified builds, in a page without a bundler.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { visitor } from './visit.js';

const USES = {
  'lapack-ts.min.js': `({ dgesv, lastRun, configure }) => {
    const b = Float64Array.of(3, 4);
    configure({ kernels: 'simd' });
    dgesv(2, 1, Float64Array.of(2, 1, 1, 3), 2, new Int32Array(2), b, 2, new Int32Array(1));
    return lastRun().kernels === 'simd' && [...b];
  }`,
  'lapack-ts-easy.min.js': '({ solve }) => [...solve([[2, 1], [1, 3]], [3, 4])]',
  'lapack-ts-async.min.js': 'async ({ solve }) => [...(await solve([[2, 1], [1, 3]], [3, 4]))]',
};

export async function checkSingleFiles(browser: Browser, project: string): Promise<void> {
  for (const [file, use] of Object.entries(USES)) {
    const script = readFileSync(join(project, 'node_modules/lapack-ts/dist', file), 'utf8');
    const visit = visitor(browser, { '/': '<link rel="icon" href="data:,">', [`/${file}`]: script });
    await visit({}, async (page) => {
      const requests: string[] = [];
      page.on('request', (request) => requests.push(request.url()));
      assert.deepEqual(await page.evaluate(`import('/${file}').then(${use})`), [1, 1]);
      assert.equal(requests.filter((url) => url.startsWith('http')).length, 1);
    });
    console.log(`ok  ${file} works from one request, of ${(script.length / 1000).toFixed(0)} kB`);
  }
}
