import type { Browser, Page } from 'playwright-core';
import { serve } from '../../examples/deblur/server.js';

export const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
export const NO_WEBASSEMBLY = { 'Content-Security-Policy': "script-src 'self'; worker-src 'self' blob:" };
export const NO_BLOB_WORKERS = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'" };
/** The least that docs/browser.md asks for. */
export const ENOUGH = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:" };

export type Visit = (headers: Record<string, string>, body: (page: Page) => Promise<void>) => Promise<void>;

/** A visit serves the files with its headers, opens the page, and fails on any error that the page leaves uncaught. */
export function visitor(browser: Browser, files: Record<string, string>): Visit {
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
