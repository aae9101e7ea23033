import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { BasisTexture } from '../../../src/formats/ktx2/basis-texture.js';
import { ktx2FormatName } from '../../../src/formats/ktx2/ktx2-format-name.js';
import { readKtx2 } from '../../../src/formats/ktx2/read-ktx2.js';
import { decodeBlocks } from '../../../src/imaging/blocks/decode-blocks.js';
import { toTextureData } from '../../../src/imaging/to-texture-data.js';
import { failure } from '../../support/errors.js';
import { difference, paint } from '../../support/pictures.js';
import { expectCutsRefused, expectMutationsHandled } from '../damage.js';
import { buildKtx2 } from './build-ktx2.js';

const PATCHES = [
  [220, 40, 40],
  [40, 200, 60],
  [50, 60, 230],
  [240, 220, 50],
  [30, 30, 30],
  [230, 230, 230],
];
const TARGETS = {
  'etc2-rgb8unorm': 'cTFETC1_RGB',
  'etc2-rgba8unorm': 'cTFETC2_RGBA',
  'bc1-rgba-unorm': 'cTFBC1_RGB',
  'bc3-rgba-unorm': 'cTFBC3_RGBA',
  'bc7-rgba-unorm': 'cTFBC7_RGBA',
  'astc-4x4-unorm': 'cTFASTC_4x4_RGBA',
  rgba8unorm: 'cTFRGBA32',
};

const fileOf = (name: string) =>
  new Uint8Array(readFileSync(new URL(`files/${name}.ktx2`, import.meta.url)));
const read = async (bytes: Uint8Array) => (await readKtx2(bytes)) as BasisTexture;
const patches = (hasAlpha: boolean, height = 8, rowOf = (y: number) => y >> 2) =>
  paint(12, height, (x, y) => {
    const patch = rowOf(y) * 3 + (x >> 2);
    return [...PATCHES[patch], hasAlpha ? 255 - 40 * patch : 255];
  }).data;

// The same WebAssembly under its own script, and with its own reader of KTX2.
let stock;
beforeAll(async () => {
  const require = createRequire(import.meta.url);
  const path = require.resolve('three/examples/jsm/libs/basis/basis_transcoder.js');
  const load = new Function('require', '__dirname', `${readFileSync(path, 'utf8')}; return BASIS;`);
  stock = await load(require, dirname(path))();
  stock.initializeBasis();
});

describe.each(['etc1s', 'etc1s-alpha', 'uastc', 'uastc-alpha'])('the Basis file %s', (name) => {
  const hasAlpha = name.endsWith('alpha');
  const codec = name.slice(0, 5);

  it('gives the picture that was encoded, after its bytes are gone', async () => {
    const file = Buffer.from(fileOf(name));
    expect(ktx2FormatName(file)).toBe(codec);
    const basis = await read(file);
    file.fill(0);
    expect(basis).toMatchObject({ codec, hasAlpha, srgb: !hasAlpha, width: 12, levelCount: 4 });
    for (const format of [
      'rgba8unorm',
      'bc1-rgba-unorm',
      'bc3-rgba-unorm',
      'bc7-rgba-unorm',
    ] as const) {
      const [top] = decodeBlocks(basis.transcode(format)).levels;
      expect(
        difference(top, patches(hasAlpha && format !== 'bc1-rgba-unorm')),
        format,
      ).toBeLessThanOrEqual(codec === 'uastc' ? 3 : 10);
    }
  });

  it("gives what the transcoder's own script does, in every format and level", async () => {
    const basis = await read(fileOf(name));
    const file = new stock.KTX2File(fileOf(name));
    file.startTranscoding();
    for (const [format, target] of Object.entries(TARGETS)) {
      const { value } = stock.transcoder_texture_format[target];
      const levels = [0, 1, 2, 3].map((level) => {
        const data = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, value));
        expect(file.transcodeImage(data, level, 0, 0, value, 0, -1, -1)).toBeTruthy();
        return data;
      });
      expect(toTextureData(basis.transcode(format))).toMatchObject({ format, levels });
    }
  });

  it('is handled when damaged', async () => {
    const transcode = async (bytes) => toTextureData((await read(bytes)).transcode('rgba8unorm'));
    await expectCutsRefused(fileOf(name), transcode);
    await expectMutationsHandled(fileOf(name), transcode, 30);
  });
});

describe('UASTC', () => {
  // The top level comes last.
  const blocks = [...fileOf('uastc').subarray(-96)];
  const spec = { vkFormat: 0, colorModel: 166, size: [12, 8], levels: [blocks] };

  it.each([[[12, 4, 2]], [[12, 4, 0, 2]]])(
    'has pictures one after another at size %j',
    async (size) => {
      const basis = await read(buildKtx2({ ...spec, size, scheme: 3 }));
      expect(difference(basis.transcode('rgba8unorm').levels[0], patches(false))).toBeLessThan(2);
    },
  );

  it('becomes plain texels when it must be flipped', async () => {
    const basis = await read(buildKtx2({ ...spec, metadata: { KTXorientation: 'ru' } }));
    const { format, levels } = basis.transcode('astc-4x4-unorm');
    expect(format).toBe('rgba8unorm');
    expect(
      difference(
        levels[0],
        patches(false, 8, (y) => 1 - (y >> 2)),
      ),
    ).toBeLessThan(2);
  });

  it('is refused for a block of no known mode', async () => {
    const basis = await read(buildKtx2({ ...spec, levels: [blocks.with(16, 0x45)] }));
    expect(() => basis.transcode('rgba8unorm')).toThrow(failure('file-invalid', 'level 0'));
  });

  it('lists the formats that it can become', async () => {
    const basis = await read(buildKtx2(spec));
    expect(() => basis.transcode('rgba32float')).toThrow(failure('unknown-name', 'bc7-rgba-unorm'));
  });
});
