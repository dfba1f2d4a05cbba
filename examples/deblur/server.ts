import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSync } from 'esbuild';

/** A module and all that it imports, as one script. The package needs no setting of its own. */
export function bundle(entry: string): string {
  return buildSync({ entryPoints: [entry], bundle: true, format: 'esm', minify: true, write: false }).outputFiles[0]
    .text;
}

/** The files, by path, of the page whose source is in `directory`. */
export function page(directory: string): Record<string, string> {
  const [html, solver] = ['index.html', '../tikhonov/solver.ts'].map((file) =>
    readFileSync(`${directory}/${file}`, 'utf8'),
  );
  const shown = solver.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return { '/': html.replace('<!-- solver.ts -->', () => shown), '/main.js': bundle(`${directory}/main.ts`) };
}

/** Serves a page and its scripts to this machine alone. Port 0 is any free one. */
export async function serve(
  files: Record<string, string>,
  port: number,
  headers: Record<string, string> = {},
): Promise<{ url: string; close(): void }> {
  const server = createServer(({ url = '/' }, response) => {
    const [path] = url.split('?');
    if (!Object.hasOwn(files, path)) return void response.writeHead(404).end('Not found');
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, ...headers }).end(files[path]);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => server.close() };
}
