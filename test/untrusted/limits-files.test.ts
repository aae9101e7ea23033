import { bind, createSaveStore, FileLimits, saves, SaveStore, tileMaps, TileMaps } from 'mortise';
import { decodeProgressiveMesh } from 'mortise/geometry';
import { decodeImage } from 'mortise/imaging';
import { MemorySaves } from 'mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { resolveLimits } from '../../src/errors/file-limits.js';
import { statedSize } from '../../src/formats/stated-size.js';
import { bitmapLoader } from '../../src/hosts/browser/bitmap-loader.js';
import { dds } from '../formats/dds/files.js';
import { buildKtx2 } from '../formats/ktx2/build-ktx2.js';
import { u16, u32 } from '../formats/little-endian.js';
import { steadyWav } from '../modules/audio/wav-files.js';
import { replayed } from '../services/recording/support.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { DOCUMENTS, stored } from './document-samples.js';
import { openers } from './openers.js';
import { noise, PICTURES, tga } from './picture-samples.js';

const picture = (name: string) => PICTURES.filter(([one]) => one === name)[0][1];
const document = (name: string) => DOCUMENTS.filter((one) => one.name === name)[0];
const overriding = (limits: FileLimits) => ({ overrides: [bind(FileLimits).toValue(limits)] });

/** The file needs exactly this much of the limit. */
async function expectNeeds(name: string, amount: number, read: (limits: FileLimits) => unknown) {
  await read({ [name]: amount });
  await expect(async () => read({ [name]: amount - 1 })).rejects.toEqual(
    failure('limit-exceeded', `limits.${name}`),
  );
}

describe('a picture', () => {
  it.each([
    ['PNG with a palette', 9, 9 * 5 * 4],
    ['PNG of 16 bits', 9, 9 * 5 * 8],
    ['JPEG, progressive', 17, 17 * 9 * 16],
    ['BMP in RLE4', 6, 6 * 2 * 4],
    ['TGA', 2, 2 * 2 * 4],
    ['HDR in channels', 8, 8 * 2 * 16],
    ['DDS cube of DXT5', 4, 4 * 4 * 6 * 4],
    ['DDS volume of halves', 2, 2 * 2 * 16],
    ['KTX2 with zlib', 2, 2 * 2 * 16],
    ['KTX2 with Zstandard', 8, 8 * 4 * 4],
  ])('%s needs a dimension of %i and %i bytes', async (name, dimension, bytes) => {
    const file = picture(name);
    await expectNeeds('dimension', dimension, (limits) => decodeImage(file, { limits }));
    await expectNeeds('bytes', bytes, (limits) => decodeImage(file, { limits }));
    await expectNeeds('dimension', dimension, async (limits) =>
      (await openers(limits))('picture', file),
    );
  });

  it.each([
    ['width', tga([40_000, 1], 3, 8, noise(40_000))],
    ['depth', dds({ dxgi: 61, dimension: 4, depth: 40_000 }, noise(40_000))],
    ['layers', buildKtx2({ vkFormat: 9, size: [1, 1, 0, 40_000], levels: [noise(40_000)] })],
  ])('may pass the default %s if the limit is raised', async (field, file) => {
    await expect(decodeImage(file)).rejects.toEqual(failure('limit-exceeded', 'is 40000'));
    expect(await decodeImage(file, { limits: { dimension: 40_000 } })).toHaveProperty(
      field,
      40_000,
    );
  });

  it('counts the blocks of every scan of a JPEG', async () => {
    // Six blocks, in two scans of all components and two of each.
    await expectNeeds('elements', 6 * 8, (limits) =>
      decodeImage(picture('JPEG, progressive'), { limits }),
    );
  });

  const webp = (form: string, body: number[]) =>
    Uint8Array.from([...Buffer.from(`RIFF\0\0\0\0WEBP${form}\0\0\0\0`), ...body, ...noise(9)]);

  it.each([
    ['PNG', picture('PNG with a palette'), 9, 5],
    ['JPEG', picture('JPEG with restarts'), 17, 9],
    ['lossy WebP', webp('VP8 ', [0, 0, 0, 0x9d, 1, 0x2a, ...u16(300, 0x4000 + 200)]), 300, 200],
    ['lossless WebP', webp('VP8L', [0x2f, ...u32(299 + (199 << 14) + (1 << 28))]), 300, 200],
    ['extended WebP', webp('VP8X', [16, 0, 0, 0, 43, 1, 0, 199, 0, 0]), 300, 200],
  ])('is measured by its header, before a host decodes it: %s', async (_, file, width, height) => {
    expect(statedSize(file)).toEqual({ width, height });
    const open = await openers({ dimension: width - 1 });
    await expect(open('picture', file.subarray(0, -1))).rejects.toEqual(
      failure('limit-exceeded', 'sample'),
    );
  });

  it('is measured again when a browser has decoded it', async () => {
    vi.stubGlobal('createImageBitmap', async () => ({ width: 5, height: 9 }));
    onTestFinished(() => void vi.unstubAllGlobals());
    const file = { path: 'sample', bytes: picture('PNG with a palette'), load: vi.fn() };
    await expectNeeds('dimension', 9, (limits) =>
      bitmapLoader.load({ ...file, limits: resolveLimits(limits) }),
    );
    await expectNeeds('bytes', 5 * 9 * 4, (limits) =>
      bitmapLoader.load({ ...file, limits: resolveLimits(limits) }),
    );
  });

  it('refuses an unknown option', async () => {
    await expect(decodeImage(picture('TGA'), { limit: {} } as never)).rejects.toThrow('limit');
  });
});

it.each([
  ['a text BMFont', 'objects', 10],
  ['an XML BMFont', 'objects', 11],
  ['an XML BMFont', 'nesting', 2],
  ['a binary BMFont', 'objects', 8],
  ['a distance-field font', 'objects', 9],
  ['a distance-field font', 'nesting', 3],
  ['a .spritefont', 'objects', 1],
  ['a .spritefont', 'dimension', 4],
  ['a TexturePacker atlas', 'objects', 2],
  ['an Aseprite atlas', 'nesting', 7],
  ['a TMX map of packed layers', 'elements', 20],
  ['a TMX map of packed layers', 'objects', 5],
  ['a TMX map', 'objects', 8],
  ['a TMX map', 'includedCharacters', 2000],
  ['a TMX map', 'dimension', 20],
  ['a TMX map', 'bytes', 36 * 300],
])('%s needs limits.%s to be %i', async (name, limit, amount) => {
  const { kind, file } = document(name);
  await expectNeeds(limit, amount, async (limits) => (await openers(limits))(kind, file));
});

it('counts a sound as it is decoded', async () => {
  const file = steadyWav(1);
  await expectNeeds('bytes', 8000 * 4, async (limits) => (await openers(limits))('sound', file));
});

it('lets groups nest past the default, in a file or an object, if the limit is raised', async () => {
  const grid = { width: 1, height: 1, tilewidth: 8, tileheight: 8 };
  const file = `<map width="1" height="1" tilewidth="8" tileheight="8">${'<group>'.repeat(599)}${'</group>'.repeat(599)}</map>`;
  await expectNeeds('nesting', 600, async (limits) => (await openers(limits))('map', file));

  let layers: object[] = [];
  for (let depth = 0; depth < 600; depth++) layers = [{ type: 'group', layers }];
  await expectNeeds('nesting', 600, async (limits) => {
    const { engine } = await onMock({ modules: [tileMaps], ...overriding(limits) });
    await engine.get(TileMaps).create({ ...grid, layers });
  });
});

it('holds a progressive mesh to the limits', async () => {
  const file = stored('ball-v1.mpm');
  const read = (limits: FileLimits) => decodeProgressiveMesh(file, { limits });
  await expectNeeds('elements', 20 * 3, read);
  await expectNeeds('objects', 3, read);
  await expectNeeds('bytes', file.length, read);
});

it('holds a replay to the limits', async () => {
  const file = stored('walker.replay.json');
  await expectNeeds('elements', 72, (limits) => replayed(file, overriding(limits)));
});

it('neither reads a save past the limits, nor writes one that it could not read back', async () => {
  const save = { name: 'hero', version: 2, initial: null as unknown };
  const memory = new MemorySaves();
  memory.stored.set('hero', Buffer.from(stored('save-hero.json')).toString());
  await expectNeeds('nesting', 4, (limits) => createSaveStore(memory, { limits }).read(save));
  await expectNeeds('nesting', 5, async (limits) => {
    const { engine } = await onMock({ modules: [saves], ...overriding(limits) });
    await engine.get(SaveStore).write(save, [[[]]]);
  });
});
