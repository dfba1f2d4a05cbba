// Bundles the packed package as a user's project would, and runs it in headless Chromium.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { bundle } from '../../examples/deblur/server.js';
import { FINISHED, QUEUED } from '../../lib/kernels/threads/queue.js';
import { runCommand } from '../fortran/system.js';
import { installPacked } from '../package/install.js';
import { launchChromium } from './chromium.js';
import { checkExample } from './example.js';
import type { Fusing } from './fma.js';
import { checkSingleFiles } from './single-files.js';
import { checkSizes } from './sizes.js';
import type { Report } from './threads.js';
import { ENOUGH, ISOLATED, NO_BLOB_WORKERS, NO_WEBASSEMBLY, visitor } from './visit.js';

const ON_THE_PAGE = `import('/threads.js').then(({ compare }) => compare())`;
const IN_A_WORKER = `new Promise((resolve, reject) => {
  const worker = new Worker('/threads.js', { type: 'module' });
  worker.onmessage = (event) => resolve(event.data);
  worker.onerror = (event) => reject(new Error(event.message));
  setTimeout(() => reject(new Error('the worker did not answer')), 100000);
})`;

async function checkTwoThreads(page: Page): Promise<void> {
  const { started, ran, same, added } = await page.evaluate<Report>(IN_A_WORKER);
  assert.deepEqual(started, { threads: 2 });
  assert.deepEqual(ran, { kernels: 'simd', threads: 2 });
  assert.ok(same, 'the factors differ from those of one thread');
  const taken = added[QUEUED] - (added[FINISHED] ?? 0);
  assert.ok(taken > 0, `the second thread ran none of ${added[QUEUED] ?? 0} kernel calls`);
  console.log(`ok  two threads give the same bits; the second ran ${taken} of ${added[QUEUED]} kernel calls`);
}

async function checkOneThread(page: Page, where: string, kernels: string, reason: RegExp): Promise<void> {
  const { started, ran, same } = await page.evaluate<Report>(where);
  assert.equal(started.threads, 1);
  assert.match(started.reason ?? '', reason);
  assert.deepEqual(ran, { kernels, threads: 1 });
  assert.ok(same, 'the factors changed');
  console.log(`ok  one thread runs, as ${started.reason}`);
}

async function checkFusing(page: Page): Promise<void> {
  const { inForce, gap, restored, gain } = await page.evaluate<Fusing>(
    `import('/fma.js').then(({ tryFusing }) => tryFusing())`,
  );
  assert.ok(inForce && restored, 'fma did not go on and off');
  assert.ok(gap > 0 && gap < 1e-11, `fused products differ by ${gap}, which is not their rounding`);
  console.log(`ok  fused multiply-add changes only the rounding, at ${gain.toFixed(2)} times the speed`);
}

async function checkInBrowser(project: string): Promise<void> {
  const files: Record<string, string> = { '/': '' };
  for (const name of ['threads', 'fma']) {
    cpSync(join(__dirname, `${name}.ts`), join(project, `${name}.ts`));
    files[`/${name}.js`] = bundle(join(project, `${name}.ts`));
  }
  const browser = await launchChromium();
  const visit = visitor(browser, files);
  try {
    await checkExample(browser, project);
    await checkSingleFiles(browser, project);
    await visit({}, checkFusing);
    await visit({ ...ISOLATED, ...ENOUGH }, checkTwoThreads);
    await visit({}, (page) => checkOneThread(page, IN_A_WORKER, 'simd', /cross-origin isolated/));
    await visit(ISOLATED, (page) => checkOneThread(page, ON_THE_PAGE, 'simd', /inside a worker/));
    await visit({ ...ISOLATED, ...NO_BLOB_WORKERS }, (page) => checkOneThread(page, IN_A_WORKER, 'simd', /blob:/));
    await visit({ ...ISOLATED, ...NO_WEBASSEMBLY }, (page) =>
      checkOneThread(page, IN_A_WORKER, 'portable', /WebAssembly/),
    );
  } finally {
    await browser.close();
  }
}

runCommand(async () => {
  const project = installPacked();
  try {
    await checkInBrowser(project);
    checkSizes(project);
    return true;
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
});
