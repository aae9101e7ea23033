import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { createTorus } from 'mortise/geometry';
import { simulateTransfer } from 'mortise/radiance';
import ts from 'typescript';
import { createServer } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { aliases } from '../../../scripts/aliases.js';
import { useChromium } from '../../support/browser.js';
import { bundle } from '../../support/bundle.js';
import { serveFiles } from '../../support/server.js';
import { project } from '../../vite/project.js';

const chromium = useChromium();

/** The package as it is installed, but only with the modules that a bake loads. */
const installed = { 'node_modules/mortise/package.json': readFileSync('package.json', 'utf8') };
const { options: compilerOptions } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
  '.',
);
const modules = new Set([
  'radiance.js',
  'hosts/threads/node-worker.js',
  'hosts/threads/web-worker.js',
]);
for (const path of modules) {
  const source = readFileSync(`src/${path.replace(/js$/, 'ts')}`, 'utf8');
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  installed[`node_modules/mortise/dist/${path}`] = outputText;
  for (const [, target] of outputText.matchAll(/from '(\..*)';/g)) {
    modules.add(posix.join(posix.dirname(path), target));
  }
}

const { attributes, indices } = createTorus({ segments: 10, tubeSegments: 5 });
const script = `
  import { simulateTransfer } from 'mortise/radiance';
  const position = new Float32Array([${attributes.position}]);
  const normal = new Float32Array([${attributes.normal}]);
  const mesh = { attributes: { position, normal }, indices: new Uint16Array([${indices}]) };
  globalThis.bake = async () => {
    let workers;
    const onProgress = (progress) => (workers = progress.workers);
    const { transfer } = await simulateTransfer({ mesh, albedo: [1, 0.5, 0] }, { bounces: 2, rays: 4096, onProgress });
    return { inWorkers: workers > 0, values: [...new Uint32Array(transfer.coefficients.buffer)] };
  };`;
const { transfer } = await simulateTransfer(
  { mesh: { attributes, indices }, albedo: [1, 0.5, 0] },
  { bounces: 2, rays: 4096, workers: 0 },
);
const values = [...new Uint32Array(transfer.coefficients.buffer)];
const app = {
  'package.json': '{ "type": "module" }',
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  'main.js': script,
};

async function bakeAt(url: string) {
  const { page, errors } = await chromium.open(url);
  await expect.poll(() => page.evaluate('typeof bake'), { timeout: 60_000 }).toBe('function');
  const result = await page.evaluate('bake()');
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(0);
  return { result, errors };
}

it('bakes in workers in plain Node, with code generation off, and then exits', () => {
  const { root } = project({ ...app, ...installed });
  const input = `${script} console.log(JSON.stringify(await bake()));`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
  const output = execFileSync(process.execPath, flags, { input, cwd: root, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual({ inWorkers: true, values });
});

it.each([
  ['the package', installed, []],
  ['the source', {}, aliases],
])("bakes in workers from %s in Vite's dev server", async (_, files, alias) => {
  const { root } = project({ ...app, ...files });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, 'node_modules/.vite'),
    resolve: { alias },
    server: { host: '127.0.0.1', port: 0, watch: null, fs: { allow: [root, resolve('.')] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  expect((await bakeAt(server.resolvedUrls.local[0])).result).toEqual({ inWorkers: true, values });
});

it.each([
  ['in workers', "script-src 'self'", true],
  ['on the page, if workers are forbidden,', "script-src 'self'; worker-src 'none'", false],
])('bakes %s in a Vite build under a sub-path', async (_, policy, inWorkers) => {
  const { root } = project({ ...app, ...installed });
  const built = await bundle({ root, base: '/games/one/', resolve: { alias: [] } });
  const files = Object.entries(built).map(([name, contents]) => [`games/one/${name}`, contents]);
  const server = await serveFiles(Object.fromEntries(files), { 'content-security-policy': policy });
  onTestFinished(() => server.close());
  const { result, errors } = await bakeAt(`${server.url}games/one/`);
  expect(result).toEqual({ inWorkers, values });
  if (!inWorkers) for (const error of errors.splice(0)) expect(error).toContain('worker-src');
});
