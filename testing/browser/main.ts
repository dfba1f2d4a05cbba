// Bundles the packed package as a user's project would, and runs it in headless Chromium.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Matrix, solve } from 'ml-matrix';
import type { Browser, Page } from 'playwright-core';
import { bundle, page as pageFiles, serve } from '../../examples/deblur/server.js';
import { blurredSignal } from '../../examples/tikhonov/problem.js';
import { FINISHED, QUEUED } from '../../lib/kernels/threads/queue.js';
import { runCommand } from '../fortran/system.js';
import { installPacked, ROOT } from '../package/install.js';
import { launchChromium } from './chromium.js';
import { checkSizes } from './sizes.js';
import type { Report } from './threads.js';

const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const NO_WEBASSEMBLY = { 'Content-Security-Policy': "script-src 'self'" };
const NO_BLOB_WORKERS = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'" };
/** The least that docs/browser.md asks for. */
const ENOUGH = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:" };

type Visit = (headers: Record<string, string>, body: (page: Page) => Promise<void>) => Promise<void>;

/** A visit serves the files with its headers, opens the page, and fails on any error that the page leaves uncaught. */
function visitor(browser: Browser, files: Record<string, string>): Visit {
  return async (headers, body) => {
    const server = await serve(files, 0, headers);
    const page = await browser.newPage({ viewport: { width: 1100, height: 720 } });
    try {
      const crash = new Promise((_, reject) => page.on('pageerror', reject));
      await Promise.race([crash, page.goto(server.url).then(() => body(page))]);
    } finally {
      await page.close();
      server.close();
    }
  };
}

/** What the page must show, from another library and without a GSVD: least squares on A stacked over λL. */
function expectedNumbers(lambda: number): Record<string, number> {
  const { a, l, b, signal } = blurredSignal(128);
  const stacked = new Matrix([...a, ...l.map((row) => row.map((value) => lambda * value))]);
  const x = solve(stacked, Matrix.columnVector([...b, ...l.map(() => 0)]));
  return {
    lambda,
    misfit: new Matrix(a).mmul(x).sub(Matrix.columnVector(b)).norm(),
    roughness: new Matrix(l).mmul(x).norm(),
    error: Matrix.columnVector(signal).sub(x).norm(),
  };
}

async function checkDeblurring(page: Page, kernels: string): Promise<void> {
  const drawings = new Set<string | null>();
  for (const exponent of [-3, 0.5, -1.5]) {
    await page.locator('#slider').fill(String(exponent));
    for (const [id, expected] of Object.entries(expectedNumbers(10 ** exponent))) {
      const shown = Number(await page.textContent(`#${id}`));
      assert.ok(Math.abs(shown - expected) <= 1e-4 * expected, `${id} is ${shown}, but should be ${expected}`);
    }
    for (const path of ['#signals .solution', '#l-curve .chosen']) drawings.add(await page.getAttribute(path, 'd'));
  }
  assert.equal(drawings.size, 6, 'both plots follow the slider');
  assert.equal(await page.textContent('#kernels'), kernels);
  await page.screenshot({ path: join(ROOT, `build/deblur-${kernels}.png`) });
  console.log(`ok  the page's numbers are right, on the ${kernels} kernels`);
}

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

async function checkInBrowser(project: string): Promise<void> {
  cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
  cpSync(join(__dirname, 'threads.ts'), join(project, 'threads.ts'));
  const files = { ...pageFiles(join(project, 'examples/deblur')), '/threads.js': bundle(join(project, 'threads.ts')) };
  const browser = await launchChromium();
  const visit = visitor(browser, files);
  try {
    await visit({}, (page) => checkDeblurring(page, 'simd'));
    await visit(NO_WEBASSEMBLY, (page) => checkDeblurring(page, 'portable'));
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
