// The example page, as a visitor would use it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Matrix, solve } from 'ml-matrix';
import type { Browser, Page } from 'playwright-core';
import { page as pageFiles } from '../../examples/deblur/server.js';
import { blurredSignal } from '../../examples/tikhonov/problem.js';
import { ROOT } from '../package/install.js';
import { NO_BLOB_WORKERS, NO_WEBASSEMBLY, visitor } from './visit.js';

const status = (page: Page, text: string) => page.locator('#status', { hasText: text }).waitFor({ timeout: 120_000 });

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

async function checkNumbers(page: Page): Promise<void> {
  await status(page, 'Done');
  const drawings = new Set<string | null>();
  for (const exponent of [-4, 0.5, -1.5]) {
    await page.locator('#slider').fill(String(exponent));
    for (const [id, expected] of Object.entries(expectedNumbers(10 ** exponent))) {
      const shown = Number(await page.textContent(`#${id}`));
      assert.ok(Math.abs(shown - expected) <= 1e-4 * expected, `${id} is ${shown}, but should be ${expected}`);
    }
    drawings.add(await page.getAttribute('#l-curve .chosen', 'd'));
    for (const curve of ['#signals .solution', '#l-curve .solution']) {
      const heights = (await page.getAttribute(curve, 'd'))!.match(/(?<=,)[-\d.]+/g)!;
      assert.equal(new Set(heights).size, heights.length, `${curve} is clamped at λ = 1e${exponent}`);
    }
  }
  assert.equal(drawings.size, 3, 'the L-curve follows the slider');
}

async function checkCancelling(page: Page): Promise<void> {
  await page.selectOption('#size', '1024');
  await page.waitForFunction("(({ value }) => value > 0 && value < 1)(document.getElementById('progress'))");
  await page.click('#cancel');
  await status(page, 'Cancelled');
  await page.selectOption('#size', '128');
  await status(page, 'Done');
}

async function takeScreenshots(page: Page): Promise<void> {
  for (const width of [1100, 375]) {
    await page.setViewportSize({ width, height: 720 });
    await page.screenshot({ path: join(ROOT, `build/deblur-${width}.png`), fullPage: true });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width, 'the page scrolls sideways');
  }
}

export async function checkExample(browser: Browser, project: string): Promise<void> {
  cpSync(join(ROOT, 'examples'), join(project, 'examples'), { recursive: true });
  const visit = visitor(browser, pageFiles(join(project, 'examples/deblur')));
  await visit({}, async (page) => {
    await checkNumbers(page);
    await checkCancelling(page);
    await takeScreenshots(page);
  });
  console.log('ok  the example page is right, shows its progress, and can be cancelled');
  await visit(NO_WEBASSEMBLY, checkNumbers);
  console.log('ok  it is right without WebAssembly too');
  await visit(NO_BLOB_WORKERS, (page) => status(page, 'must allow blob:'));
  console.log('ok  it says what a policy lacks');
}
