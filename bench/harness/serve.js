import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

export const canvasSize = 256;

const html = `<!doctype html>
<link rel="icon" href="data:,">
<body style="margin: 0; background: black">
<canvas width="${canvasSize}" height="${canvasSize}"
  style="display: block; width: ${canvasSize}px; height: ${canvasSize}px"></canvas>
<script type="module" src="page.js"></script>`;

const contentTypes = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
};

// Only a cross-origin isolated page has a fine `performance.now()`.
const isolation = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Serves the measuring page on a free loopback port, with an engine's bundle under `engine/`. */
export async function serve(bundle) {
  const files = new Map([
    ['/index.html', html],
    ['/page.js', readFileSync(new URL('page.js', import.meta.url))],
    ...[...bundle].map(([name, contents]) => [encodeURI(`/engine/${name}`), contents]),
  ]);
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    const type = contentTypes[extname(path)] ?? 'application/octet-stream';
    response.writeHead(files.has(path) ? 200 : 404, { ...isolation, 'Content-Type': type });
    response.end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    pageUrl: `${origin}/index.html`,
    bundleUrl: `${origin}/engine/`,
    close: () => server.close(),
  };
}
