import { Scenes, SceneTextures, sceneTextures, Surface, TextureCache } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { onDawn, onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { difference, everyPixel, expectColor, paint, solid } from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';

/** Files are told apart by their widths. */
const png = (width) => encodePng(solid([255, 0, 0, 255], width, 2));

async function withFiles(
  files = { 'a.png': png(4), 'b.png': png(5), 'c.png': png(6) } as Record<
    string,
    Uint8Array | string
  >,
) {
  const { engine, host } = await onMock({ modules: [sceneTextures] }, { files });
  return { engine, host, cache: engine.get(TextureCache) };
}

describe('the texture cache', () => {
  it('loads a file once, counts its users and frees it with the last', async () => {
    const { host, cache } = await withFiles();
    const [texture, ...others] = [
      ...(await Promise.all([cache.load('a.png'), cache.load('./a.png')])),
      await cache.load('/a.png'),
    ];
    for (const other of others) expect(other).toBe(texture);
    expect([host.files.reads, host.gpu.live.textures, cache.references(texture)]).toEqual([
      ['/a.png'],
      1,
      3,
    ]);

    cache.release(texture);
    cache.release(texture);
    expect(cache.find('a.png')).toBe(texture);
    cache.release(texture);
    expect([
      cache.find('a.png'),
      cache.count,
      cache.references(texture),
      host.gpu.live.textures,
    ]).toEqual([undefined, 0, 0, 0]);
    expect(() => cache.release(texture)).toThrow(failure('disposed', '/a.png'));
    expect(() => texture.view.current).toThrow(failure('disposed', '/a.png'));
    expect(await cache.load('a.png')).not.toBe(texture);
  });

  it('tells loads apart by their options, its own defaults included', async () => {
    const { cache } = await withFiles();
    const describeOne = ({ format, levels }) => `${format} ${levels}`;
    const plain = await cache.load('a.png');
    Object.assign(cache, { forceSrgb: true, generateMips: true });
    const loaded = [
      await cache.load('a.png'),
      await cache.load('a.png', { data: true, mips: false }),
    ];
    expect([plain, ...loaded].map(describeOne)).toEqual([
      'rgba8unorm 1',
      'rgba8unorm-srgb 3',
      'rgba8unorm 1',
    ]);
    expect(await cache.load('a.png', { srgb: false, mips: false })).toBe(plain);
    expect(cache.count).toBe(3);
  });

  it('with sharing off neither reads nor fills the cache', async () => {
    const { cache } = await withFiles();
    const shared = await cache.load('a.png');
    cache.sharing = false;
    const own = await Promise.all(['a.png', 'b.png', 'b.png'].map((path) => cache.load(path)));
    cache.sharing = true;
    expect(new Set([shared, ...own]).size).toBe(4);
    expect([cache.find('a.png') === shared, cache.find('b.png')]).toEqual([true, undefined]);
  });

  it('forgets names, but keeps the textures and their indices', async () => {
    const { cache } = await withFiles();
    const [a, b] = [await cache.load('a.png'), await cache.load('b.png')];
    cache.forget();
    const again = await cache.load('a.png');
    expect([a, b, again].map((texture) => cache.indexOf(texture))).toEqual([0, 1, 2]);
    expect(cache.at(1)).toBe(b);
    for (const index of [3, -1, 0.5]) {
      expect(() => cache.at(index)).toThrow(failure('invalid-argument', 'count, 3'));
    }
    cache.release(a);
    expect(cache.find('a.png')).toBe(again);
  });

  it('looks beside the model, then in each search folder, and remembers the answer', async () => {
    const { host, cache } = await withFiles({
      'ship/a.png': png(1),
      'one/a.png': png(2),
      'two/a.png': png(3),
      'two/b.png': png(4),
    });
    cache.searchFolders = ['one', 'two/'];
    const widthOf = async (path, beside?) => (await cache.load(path, { beside })).width;
    expect([
      await widthOf('a.png'),
      await widthOf('a.png', 'ship/model.gltf'),
      await widthOf('b.png'),
    ]).toEqual([2, 1, 4]);
    host.files.reads.length = 0;
    expect([
      await widthOf('b.png'),
      await widthOf('two/b.png'),
      host.files.reads,
      cache.count,
    ]).toEqual([4, 4, [], 3]);
    expect(cache.find('b.png').width).toBe(4);
    await expect(cache.load('c.png')).rejects.toEqual(
      failure('file-missing', '"/c.png", "/one/c.png", "/two/c.png"'),
    );
  });

  it.each([
    ['cut short', png(4).subarray(0, 40), 'file-invalid'],
    ['empty', '', 'format-unsupported'],
    ['no picture', 'GIF89a', 'format-unsupported'],
    ['WebP, with no browser', 'RIFF....WEBPVP8L', 'format-unsupported'],
    ['too large for the device', png(8193), 'limit-exceeded'],
  ])('names a file that is %s, and loads it once it is mended', async (_, contents, code) => {
    const { host, cache } = await withFiles({ 'a.png': contents });
    await expect(cache.load('a.png')).rejects.toEqual(failure(code, '/a.png'));
    host.files.write('a.png', png(4));
    expect([(await cache.load('a.png')).width, cache.count]).toEqual([4, 1]);
  });

  it('refuses pixels that do not fit their size', async () => {
    const { cache } = await withFiles();
    expect(() => cache.create({ width: 2, height: 2, data: new Uint8Array(12) })).toThrow(
      failure('invalid-argument', '16 bytes'),
    );
    expect(() => cache.create({ width: 0, height: 2, data: new Uint8Array() })).toThrow(
      failure('invalid-argument', '0×2'),
    );
  });

  it('keeps its own copy of pixels, for recovery to use', async () => {
    const { host, cache } = await withFiles();
    const pixels = solid([1, 2, 3, 4]);
    const { resource } = cache.create(pixels, { data: true });
    pixels.data.fill(99);
    resource.invalidate();
    expect([...host.gpu.textureBytes(resource.current)]).toEqual([1, 2, 3, 4]);
  });

  it('holds no reference for a load that was cancelled, or whose scene ended', async () => {
    const { engine, cache } = await withFiles();
    const controller = new AbortController();
    const loads = [
      cache.load('a.png', { signal: controller.signal }),
      engine.get(SceneTextures).load('b.png'),
      cache.load('a.png'),
    ];
    controller.abort();
    void engine.get(Scenes).switchTo('main');
    expect(await Promise.allSettled(loads)).toMatchObject([
      { reason: failure('cancelled') },
      { reason: failure('cancelled') },
      { status: 'fulfilled' },
    ]);
    expect([cache.count, cache.references(await loads[2])]).toEqual([1, 1]);
  });
});

describe('texels on a real device', () => {
  const ramp = paint(16, 16, (x, y) => [x * 17, 255 - x * 17, 128, y * 17]);
  const expectedFrom = (picture, convert) =>
    everyPixel(picture).flatMap(([r, g, b, a]) => [
      ...[r, g, b].map((c) => convert(c, a / 255)),
      a,
    ]);

  async function upload(picture, options, level = 0) {
    const { engine } = await onDawn();
    const cache = engine.get(TextureCache);
    const url = `data:image/png;base64,${Buffer.from(encodePng(picture)).toString('base64')}`;
    const [fromFile, fromPixels] = await Promise.all(
      [await cache.load(url, options), cache.create(picture, options)].map((texture) =>
        engine.get(Surface).read(texture, level),
      ),
    );
    expect(fromFile).toEqual(fromPixels);
    return fromFile;
  }

  it('are premultiplied on every load path', async () => {
    expect(
      difference(
        (await upload(ramp, {})).data,
        expectedFrom(ramp, (c, a) => c * a),
      ),
    ).toBeLessThan(0.6);
  });

  it('are premultiplied in linear light when sRGB', async () => {
    expect(
      difference(
        (await upload(ramp, { srgb: true })).data,
        expectedFrom(ramp, (c, a) => toSrgb(toLinear(c) * a)),
      ),
    ).toBeLessThan(1.1);
  });

  it('are kept byte for byte as data, even where alpha is 0', async () => {
    expect(await upload(ramp, { data: true, srgb: true, mips: true })).toEqual(ramp);
  });

  it('have mips that average in linear light when sRGB, and take no colour from clear texels', async () => {
    const stripes = (other) => paint(2, 2, (x) => (x ? [255, 255, 255, 255] : other));
    expectColor(
      [...(await upload(stripes([0, 0, 0, 255]), { mips: true }, 1)).data],
      [128, 128, 128, 255],
    );
    expectColor(
      [...(await upload(stripes([0, 0, 0, 255]), { mips: true, srgb: true }, 1)).data],
      [188, 188, 188, 255],
    );
    expectColor(
      [...(await upload(stripes([255, 0, 0, 0]), { mips: true }, 1)).data],
      [128, 128, 128, 128],
    );
  });

  it('have mips that count every texel of an odd size', async () => {
    const picture = paint(5, 3, (x, y) => [
      x === 4 ? 250 : 0,
      x === 2 ? 250 : 0,
      y === 2 ? 240 : 0,
      255,
    ]);
    const half = await upload(picture, { mips: true }, 1);
    expect([half.width, half.height]).toEqual([2, 1]);
    expectColor([...half.data], [0, 50, 80, 255, 100, 50, 80, 255]);
    expectColor([...(await upload(picture, { mips: true }, 2)).data], [50, 50, 80, 255]);
  });
});
