import { Assets, createEngine, ModelAsset } from 'mortise';
import { gltf } from 'mortise/gltf';
import { testHost } from 'mortise/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { GltfBuilder } from '../formats/gltf/build-gltf.js';
import { compressedSquare } from '../formats/gltf/compressed.js';
import { texturedWithWebp } from '../scene/models/squares.js';
import { useChromium } from '../support/browser.js';
import { bundleScript } from '../support/bundle.js';
import { failure } from '../support/errors.js';
import { expectColor, solid } from '../support/pictures.js';
import { serveFiles } from '../support/server.js';

const chromium = useChromium();

async function assetsWith(files) {
  const engine = await createEngine({ host: testHost({ files }), modules: [gltf] });
  onTestFinished(() => engine.dispose());
  return engine.get(Assets);
}

let script;

/** Opens a production build of the page, served with those files from a sub-path. */
async function openWith(models) {
  const files = {
    ...(script ??= await bundleScript('test/modules/gltf-page.ts', { base: '/game/' })),
    'index.html': '<!doctype html><script type="module" src="main.js"></script>',
    ...models,
  };
  const server = await serveFiles(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [`game/${name}`, data])),
    { 'content-security-policy': "default-src 'self' 'wasm-unsafe-eval'" },
  );
  onTestFinished(() => server.close());
  const opened = await chromium.open(`${server.url}game/`);
  await opened.page.waitForFunction(() => 'colorOf' in window, undefined, { timeout: 60_000 });
  return opened;
}

describe('the gltf module', () => {
  it('loads a model by its content, with the files beside it', async () => {
    const file = new GltfBuilder().set('images', [{ uri: 'maps\\100%.png' }, { uri: 'gone.png' }]);
    const assets = await assetsWith({
      'art/a.txt': file.text('a%20%E2%9D%A4.bin'),
      'art/a ❤.bin': file.binary,
      'art/maps/100%.png': Uint8Array.of(1),
    });
    const model = await assets.load(ModelAsset, 'art/a.txt');
    expect(model.meshes[0].parts[0].data.indices).toHaveLength(3);
    expect(model.images.map(({ bytes }) => bytes)).toEqual([Uint8Array.of(1), undefined]);
    expect(model.warnings).toEqual([expect.stringContaining('/art/gone.png')]);
  });

  it('fails on a missing buffer, and leaves other formats alone', async () => {
    const assets = await assetsWith({ 'a.gltf': new GltfBuilder().text('a.bin'), 'a.obj': 'v 0' });
    await expect(assets.load(ModelAsset, 'a.gltf')).rejects.toEqual(
      failure('file-invalid', /a\.gltf.*buffers\[0\]\.uri.*a\.bin/),
    );
    await expect(assets.load(ModelAsset, 'a.obj')).rejects.toEqual(failure('format-unsupported'));
  });

  it('fetches each decoder only on demand, from a plain Vite build under a sub-path', async () => {
    const file = new GltfBuilder();
    const { page, errors } = await openWith({
      'plain.gltf': file.text('a%20%231.bin'),
      'a #1.bin': file.binary,
      'draco.glb': await compressedSquare('draco'),
      'meshopt.glb': await compressedSquare('meshopt'),
    });
    const decoders = new Set<string>();
    page.on('request', (request) => decoders.add(/(\w+)_decoder|$/.exec(request.url())[1]));

    expect(await page.evaluate('countIndices("plain.gltf")')).toBe(3);
    expect([...decoders].filter(Boolean)).toEqual([]);
    expect(await page.evaluate('countIndices("meshopt.glb")')).toBe(6);
    expect(await page.evaluate('countIndices("draco.glb")')).toBe(6);
    expect([...decoders].filter(Boolean)).toEqual(['meshopt', 'draco']);
    // This server gives .wasm no media type, which the decoder reports and works around.
    expect(errors.splice(0).filter((text) => !/MIME type|falling back/.test(text))).toEqual([]);
  });

  it('draws WebP in a browser, with the colour under its zero alpha', async () => {
    // One lossless pixel of (200, 100, 50, 0).
    const webp = Buffer.from('UklGRhwAAABXRUJQVlA4TBAAAAAvAAAAEAdQsiJXJgIR0f8A', 'base64');
    const green = solid([0, 255, 0, 255]);
    const { page } = await openWith({
      'webp.glb': texturedWithWebp(webp, green).glb(),
      'damaged.glb': texturedWithWebp(webp.subarray(0, 20), green).glb(),
    });
    expectColor(await page.evaluate('colorOf("webp.glb")'), [200, 100, 50, 255]);
    expectColor(await page.evaluate('colorOf("damaged.glb")'), [0, 255, 0, 255]);
  });
});
