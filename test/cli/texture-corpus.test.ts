import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, it } from 'vitest';
import { decodePng } from '../../src/formats/png/decode-png.js';
import { decodeGif } from '../formats/dds/gif.js';
import { describeCorpus } from '../support/corpus.js';
import { difference, everyPixel, keepPicture } from '../support/pictures.js';
import { folder, mortise, save } from './run-mortise.js';
import { texture } from './run-texture.js';

const IMAGE = /^(dds|ktx2|bmp|tga|png|jpeg|hdr|heightmap)\/.*\.(dds|ktx2|bmp|tga|png|jpg|hdr)$/i;

/** What the corpus's README says of the files that match. */
const FACTS: [RegExp, object][] = [
  [/layouts\/test/, { width: 32, height: 32, levels: 6, layers: 1 }],
  [/testcube/, { faces: 6, depth: 1, dimension: 'cube' }],
  [/testvol/, { faces: 1, depth: 4, dimension: '3d' }],
  [/2DArray/, { width: 32, height: 128, layers: 6, format: 'rgba8unorm-srgb', srgb: true }],
  [/LobbyCube/, { width: 256, height: 256, faces: 6, format: 'bc1-rgba-unorm' }],
  [/dxt1.*dds/, { format: 'bc1-rgba-unorm' }],
  [/dxt5.*dds|bc3_unorm/, { format: 'bc3-rgba-unorm' }],
  [/bc5s.dds/, { format: 'bc5-rg-snorm' }],
  [/bc6h.dds/, { format: 'bc6h-rgb-ufloat' }],
  [/uncompressed_l.dds/, { format: 'l8unorm' }],
  [/200x32/, { width: 200, height: 32 }],
  [/BASN|grad4d/, { width: 32, height: 32 }],
  [/BASN..16/, { format: 'rgba16unorm' }],
  [/MSH1024|color_grid/, { width: 1024, height: 1024 }],
  [/spiaggia/, { width: 1024, height: 512, format: 'rgba32float' }],
  [/arraytex_7/, { layers: 7 }],
  [/3dtex_7/, { depth: 7, dimension: '3d' }],
  [/basis.ktx2/, { format: 'etc1s' }],
  [/uastc/, { format: 'uastc' }],
];

function referenceOf(name: string): string | undefined {
  if (name.endsWith('palette.dds')) return 'dds/uncompressed/transparent.gif';
  if (/^dds\/(bc|uncompressed)\/.*dds$/.test(name)) return name.replace(/dds$/, 'png');
  if (/200x32.*tga$/.test(name)) return name.replace(/_(bl|tl)_.*/, '.png');
  const bitmap = /^bmp\/(.*?)(rle|topdown|v5|bf)?\.bmp$/.exec(name)?.[1];
  return bitmap && `bmp/reference/${bitmap.replace('rgb32', 'rgb24')}.png`;
}

describeCorpus('.', (corpus) => {
  const images = () =>
    readdirSync(corpus.path(''), { recursive: true, encoding: 'utf8' })
      .map((name) => name.replaceAll('\\', '/'))
      .filter((name) => IMAGE.test(name));

  it('converts each image that has a reference to within 2 of 255', async () => {
    const names = images().filter(referenceOf);
    expect(names).toHaveLength(12 + 8 + 13);
    for (const name of names) {
      const file = String(referenceOf(name));
      const reference = (file.endsWith('gif') ? decodeGif : decodePng)(corpus.read(file));
      const { picture } = await texture('convert', corpus.path(name), 'png');
      expect.soft(picture.width, name).toBe(reference.width);
      expect.soft(difference(picture.data, reference.data), name).toBeLessThanOrEqual(2);
    }
  });

  it('inspects every image, and refuses half of it', async () => {
    const unused = new Set(FACTS);
    for (const name of images()) {
      const { out, error } = await mortise('inspect', corpus.path(name), '--json');
      expect(error).toBe('');
      const container = extname(name).slice(1).toLowerCase().replace('jpg', 'jpeg');
      const facts = FACTS.filter(([pattern]) => pattern.test(name));
      for (const fact of facts) unused.delete(fact);
      const expected = Object.assign(
        { kind: 'image', container },
        ...facts.map(([, fact]) => fact),
      );
      expect.soft(JSON.parse(out), name).toMatchObject(expected);
      const bytes = corpus.read(name);
      const half = save('half', bytes.subarray(0, Math.floor(bytes.length * 0.45)));
      expect.soft((await mortise('inspect', half)).code, name).toBe(1);
    }
    expect([...unused]).toEqual([]);
  });

  async function render(name: string, ...words: string[]) {
    const path = join(folder, 'render.png');
    const options = ['--size', '256x256', '--background', 'transparent', ...words];
    const result = await mortise('render', corpus.path(name), '-o', path, ...options);
    expect(result).toEqual({ code: 0, out: '', error: '' });
    const picture = decodePng(readFileSync(path));
    keepPicture(`cli-${name.split(/[/.]/).at(-2)}`, picture);
    return picture;
  }

  it.each([
    ['x/tiny/tiny.x', []],
    ['x/tiger/tiger.x', ['--yaw', '70']],
  ])('renders %s with its texture', async (name, words) => {
    // Their materials are grey, so all colour is the texture's.
    const drawn = everyPixel(await render(name, ...words)).filter((pixel) => pixel[3] === 255);
    const colored = drawn.filter(([red, , blue]) => Math.abs(red - blue) > 30);
    expect(colored.length / drawn.length).toBeGreaterThan(0.2);
  });

  it('renders a model with a Basis texture as it does its PNG twin', async () => {
    const path = (variant) =>
      `gltf/TextureVariants/glTF-${variant}/TextureVariants-${variant}.gltf`;
    const [basis, png] = [await render(path('Embedded-KTX')), await render(path('Embedded'))];
    const total = png.data.reduce((sum, value, at) => sum + Math.abs(value - basis.data[at]), 0);
    expect(total / png.data.length).toBeLessThan(2);
  });
});
