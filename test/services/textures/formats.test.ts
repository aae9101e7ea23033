import { Atlases, atlases, CubeTextures, Device, meshes, TextureCache } from 'mortise';
import { encodeDds, encodePng, fillTexture, generateMips } from 'mortise/imaging';
import { MockGpu } from 'mortise/testing';
import { textureFormats } from 'mortise/textures';
import { describe, expect, it } from 'vitest';
import { settle } from '../../support/async.js';
import { spritesOnMock } from '../../support/drawing.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import {
  difference,
  everyPixel,
  expectColor,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { bc1, formatsOnDawn } from './support.js';

const [RED, GREEN, BLUE] = [0xf800, 0x07e0, 0x001f];
const COLORS = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const BC = ['texture-compression-bc'];

/** One block of BC3: orange, at an alpha of 128. */
const translucent = (more = {}) => ({
  ...bc1(4, 4, 1, () => 0),
  format: 'bc3-rgba-unorm',
  levels: [Uint8Array.of(128, 128, 0, 0, 0, 0, 0, 0, 0x00, 0xfc, 0, 0, 0, 0, 0, 0)],
  ...more,
});

async function onMockWith(features, files, more = {}) {
  const options = { files, gpu: new MockGpu({ features, ...more }) };
  const { engine, host } = await onMock({ modules: [textureFormats, atlases] }, options);
  return { engine, host, cache: engine.get(TextureCache) };
}

describe.each([true, false])('where taking blocks is %s', (takesBlocks) => {
  it('a 250×250 BC1 file draws texel for texel, and its 2×2 and 1×1 mips upload', async () => {
    const { textures, drawn } = await formatsOnDawn(takesBlocks);
    const pick = (column, row, level) => (column + row * 2 + level) % 3;
    const colorAt = (...place) => [RED, GREEN, BLUE][pick(...place)];
    const odd = textures.create(bc1(250, 250, 8, colorAt));
    expect(odd).toMatchObject({ width: 250, height: 250, levels: 8, format: 'rgba8unorm' });
    expect((await drawn(odd)).data).toEqual(
      paint(250, 250, (x, y) => COLORS[pick(x >> 2, y >> 2, 0)]).data,
    );

    const even = textures.create(bc1(16, 16, 5, colorAt));
    expect(even.format).toBe(takesBlocks ? 'bc1-rgba-unorm' : 'rgba8unorm');
    for (const level of [0, 1, 2, 3, 4]) {
      const side = 16 >> level;
      expect((await drawn(even, 1 / 2 ** level)).data).toEqual(
        paint(side, side, (x, y) => COLORS[pick(x >> 2, y >> 2, level)]).data,
      );
    }
  });

  it('translucent blocks blend as a PNG of them does, and data keeps its values', async () => {
    const { textures, drawn } = await formatsOnDawn(takesBlocks);
    const png = await drawn(textures.create(solid([255, 130, 0, 128], 4)));
    expect(
      difference((await drawn(textures.create(translucent()))).data, png.data),
    ).toBeLessThanOrEqual(1);
    for (const kept of [
      textures.create(translucent(), { data: true }),
      textures.create(translucent({ premultiplied: true })),
    ]) {
      expect(kept.format).toBe(takesBlocks ? 'bc3-rgba-unorm' : 'rgba8unorm');
      expectColor(pixelAt(await drawn(kept), 1, 1), [255, 130, 0, 128]);
    }
  });

  it('floats draw as linear light, and 16 bits of colour as 8 do', async () => {
    const { textures, drawn } = await formatsOnDawn(takesBlocks);
    const one = (data) => drawn(textures.create({ width: 1, height: 1, data }));
    expectColor(everyPixel(await one(Float32Array.of(0.2159, 9, 0, 1)))[0], [128, 255, 0, 255]);
    expectColor(
      everyPixel(await one(Uint16Array.of(0x8080, 0xffff, 0, 0x8080)))[0],
      [64, 128, 0, 128],
    );
  });
});

describe('the texture cache, with textureFormats', () => {
  const shaped = (shape) =>
    fillTexture({ width: 4, height: 4, levels: 'all', ...shape }, ([x, y, z]) => [x, y, z ?? 0, 1]);

  it.each([
    ['2d-array', { layers: 3 }, 3],
    ['cube', { dimension: 'cube' }, 6],
    ['cube-array', { dimension: 'cube', layers: 2 }, 12],
    ['3d', { dimension: '3d', depth: 5 }, 5],
  ])(
    'uploads every level of a %s, whatever the file is called',
    async (dimension, shape, pictures) => {
      const source = shaped(shape);
      const { cache, host } = await onMockWith([], { 'a.png': encodeDds(source) });
      const texture = await cache.load('a.png');
      expect(texture).toMatchObject({ dimension, width: 4, levels: 3 });
      expect(texture.resource.current.depthOrArrayLayers).toBe(pictures);
      source.levels.forEach((bytes, level) => {
        expect(host.gpu.textureBytes(texture.resource.current, level)).toEqual(bytes);
      });
    },
  );

  it("makes mips only for a file that has none, and takes the file's word on sRGB", async () => {
    const files = {
      'one.dds': encodeDds(bc1(8, 8, 1, () => RED)),
      'two.dds': encodeDds(bc1(8, 8, 2, () => RED, { srgb: true })),
    };
    const { cache } = await onMockWith(BC, files);
    const load = async (path, options) => {
      const { format, levels } = await cache.load(path, options);
      return `${format} ${levels}`;
    };
    expect(await load('one.dds', { srgb: true })).toBe('bc1-rgba-unorm-srgb 1');
    expect(await load('one.dds', { mips: true })).toBe('rgba8unorm 4');
    expect(await load('two.dds', { mips: true })).toBe('bc1-rgba-unorm-srgb 2');
    expect(await load('two.dds', { data: true })).toBe('bc1-rgba-unorm 2');
  });

  it('keeps all 16 bits of a height map, or says what the GPU lacks', async () => {
    const data = Uint16Array.of(40000, 40001, 1, 65535);
    const files = { 'h.png': encodePng({ width: 1, height: 1, data }) };
    const exact = await onMockWith(['float32-filterable'], files);
    const { resource } = await exact.cache.load('h.png', { data: true });
    const floats = new Float32Array(exact.host.gpu.textureBytes(resource.current).slice().buffer);
    expect(Array.from(floats, (value) => Math.round(value * 65535))).toEqual([...data]);

    const { cache, host } = await onMockWith([], files);
    expect((await cache.load('h.png', { data: true })).format).toBe('rgba16float');
    expect(host.log.warnings).toMatchObject([
      { message: expect.stringContaining('float32-filterable') },
    ]);
  });

  it('decodes blocks for a new device that no longer takes them', async () => {
    let features = BC;
    const gpu = new MockGpu({ features });
    const requestAdapter = gpu.requestAdapter.bind(gpu);
    gpu.requestAdapter = async () => {
      const adapter = await requestAdapter();
      return Object.create(adapter, {
        features: { value: new Set(features) },
        requestDevice: { value: adapter.requestDevice.bind(adapter) },
      });
    };
    const { textures, batchOf, engine } = await spritesOnMock(
      { gpu },
      { modules: [textureFormats] },
    );
    const texture = textures.create(bc1(4, 4, 3, () => GREEN));
    batchOf([[texture]]);
    expect(texture.format).toBe('bc1-rgba-unorm');
    features = [];
    gpu.loseDevice();
    await settle();
    await engine.get(Device).recover();
    engine.step();
    expect(texture.format).toBe('rgba8unorm');
    expect(gpu.textureBytes(gpu.lastFrame.draws[0].textures[0])).toEqual(solid(COLORS[1], 4).data);
  });

  it('gives plain pixels to what needs them', async () => {
    const { engine } = await onMockWith(BC, { 'a.dds': encodeDds(bc1(8, 4, 1, () => RED)) });
    expect((await engine.get(Atlases).pack(['a.dds'])).frames).toMatchObject([
      { width: 8, height: 4 },
    ]);
  });

  it('names the file that is cut short or too large, and keeps nothing of it', async () => {
    const files = {
      'cut.dds': encodeDds(generateMips(solid([1, 2, 3, 4], 8))).slice(0, -1),
      'deep.dds': encodeDds(shaped({ dimension: '3d', depth: 9 })),
      'many.dds': encodeDds(shaped({ layers: 9 })),
    };
    const limits = { maxTextureDimension3D: 8, maxTextureArrayLayers: 8 };
    const { cache, host } = await onMockWith([], files, { limits });
    const before = host.gpu.live.textures;
    await expect(cache.load('cut.dds')).rejects.toEqual(failure('file-invalid', 'cut.dds'));
    await expect(cache.load('deep.dds')).rejects.toEqual(failure('limit-exceeded', /deep.dds.*3D/));
    await expect(cache.load('many.dds')).rejects.toEqual(
      failure('limit-exceeded', /many.dds.*Layers/),
    );
    expect([cache.count, host.gpu.live.textures]).toEqual([0, before]);
  });

  it('says what to do with an indexed picture, a GPU texture or a whole texture', async () => {
    const { cache } = await onMockWith([], {});
    const indexed = {
      width: 1,
      height: 1,
      indices: new Uint8Array(1),
      palette: new Uint8Array(1024),
    };
    const texture = cache.create(solid([1, 2, 3, 4]));
    expect(() => cache.create(indexed)).toThrow(failure('invalid-argument', 'expandPalette'));
    expect(() => generateMips(texture)).toThrow(failure('invalid-argument', 'on the GPU'));
    expect(() => encodePng(shaped({}))).toThrow(failure('invalid-argument', 'toPixels'));
  });

  it('refuses a cube as a sprite or as a panorama', async () => {
    const files = { 'sky.dds': encodeDds(shaped({ dimension: 'cube' })) };
    const { textures, batch, targets, engine } = await spritesOnMock(
      { files },
      { modules: [textureFormats, meshes] },
    );
    const cube = await textures.load('sky.dds');
    batch.begin({ target: targets.create() });
    expect(() => batch.draw(cube)).toThrow(failure('invalid-argument', /2D.*sky\.dds/));
    batch.end();
    await expect(engine.get(CubeTextures).load('sky.dds')).rejects.toEqual(
      failure('invalid-argument', 'TextureCache'),
    );
  });
});

it('without the module, says that it is needed', async () => {
  const source = bc1(4, 4, 1, () => RED);
  const { engine } = await onMock({}, { files: { 'a.dds': encodeDds(source) } });
  const cache = engine.get(TextureCache);
  await expect(cache.load('a.dds')).rejects.toEqual(
    failure('format-unsupported', /a\.dds.*textureFormats/),
  );
  expect(() => cache.create(source)).toThrow(failure('format-unsupported', 'textureFormats'));
  expect(() => cache.create({ width: 1, height: 1, data: new Float32Array(4) })).toThrow(
    failure('invalid-argument', '4 bytes'),
  );
});
