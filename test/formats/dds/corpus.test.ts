import type { Pixels } from 'mortise';
import { expect, it } from 'vitest';
import { encodeDds } from '../../../src/formats/dds/encode-dds.js';
import { ddsFormatName, readDds } from '../../../src/formats/dds/read-dds.js';
import { decodeJpeg } from '../../../src/formats/jpeg/decode-jpeg.js';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { pictureOf } from '../../../src/imaging/picture-of.js';
import type { Picture } from '../../../src/imaging/picture.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { decodeGif } from './gif.js';

type Mapping = (texel: number[]) => number[];

// How the reference pictures show what is not 8-bit RGBA.
const same: Mapping = (texel) => texel;
const grey: Mapping = ([red]) => [red, red, red, 255];
const signed: Mapping = ([red, green, blue]) => [red + 128, green + 128, blue + 128, 255];
const clamped: Mapping = (texel) => texel.map((value) => Math.round(Math.min(value, 1) * 255));

const shown = (picture: Picture, mapping: Mapping) =>
  paint(picture.width, picture.height, (x, y) => mapping(pixelAt(picture as Pixels, x, y)));

describeCorpus('dds', (corpus) => {
  it.each([
    ['bc/dxt1-rgb-4bbp-noalpha_MipMaps-1', 'bc1-rgba-unorm', same],
    ['bc/dxt3-argb-8bbp-explicitalpha_MipMaps-1', 'bc2-rgba-unorm', same],
    ['bc/dxt5-argb-8bbp-interpolatedalpha_MipMaps-1', 'bc3-rgba-unorm', same],
    ['bc/bc4_unorm', 'bc4-r-unorm', grey],
    ['bc/bc5_unorm', 'bc5-rg-unorm', same],
    ['bc/bc5s', 'bc5-rg-snorm', signed],
    ['bc/bc6h', 'bc6h-rgb-ufloat', clamped],
    ['bc/bc7-argb-8bpp_MipMaps-1', 'bc7-rgba-unorm', same],
    ['uncompressed/argb-32bpp_MipMaps-1', 'rgba8unorm', same],
    ['uncompressed/bgr15', 'b5g5r5x1unorm', same],
    ['uncompressed/uncompressed_l', 'l8unorm', same],
  ])('matches the reference of %s', (name, format, mapping) => {
    const file = corpus.read(`${name}.dds`);
    expect(ddsFormatName(file)).toBe(format);
    const picture = shown(pictureOf(readDds(file)), mapping);
    keepPicture(`dds-${format}`, picture);
    const reference = decodePng(corpus.read(`${name}.png`));
    expect(difference(picture.data, reference.data)).toBeLessThanOrEqual(2);
    expect(() => readDds(file.subarray(0, -1))).toThrow(failure('file-invalid', 'cut short'));
  });

  it('reads the palettised file, whose bit count, pitch and mip count are all wrong', () => {
    const texture = readDds(corpus.read('uncompressed/palette.dds'));
    expect(texture).toMatchObject({ width: 200, height: 150, levels: { length: 1 } });
    const picture = shown(pictureOf(texture), same);
    keepPicture('dds-p8', picture);
    const reference = decodeGif(corpus.read('uncompressed/transparent.gif'));
    expect(difference(picture.data, reference.data)).toBe(0);
  });

  it.each([
    ['test8888mip.dds', { dimension: '2d' }],
    ['testdxt1mip.dds', { dimension: '2d' }],
    ['testcube8888mip.dds', { dimension: 'cube' }],
    ['testcubedxt5mip.dds', { dimension: 'cube' }],
    ['testvol888xmip.dds', { dimension: '3d', depth: 4 }],
    ['testvoldxt1mip.dds', { dimension: '3d', depth: 4 }],
  ])('reads the six levels of %s', (name, shape) => {
    const file = corpus.read(`layouts/${name}`);
    const texture = readDds(file);
    expect(texture).toMatchObject({ width: 32, height: 32, levels: { length: 6 }, ...shape });
    // Blocks are written back in the order in which Direct3D wrote them.
    if (name.includes('dxt')) expect(encodeDds(texture).subarray(76)).toEqual(file.subarray(76));
  });

  it('reads an sRGB array', () => {
    const file = corpus.read(
      'layouts/io_R8G8B8A8_UNORM_SRGB_SRV_DIMENSION_TEXTURE2DArray_MipOff.DDS',
    );
    expect(readDds(file)).toMatchObject({ width: 32, height: 128, layers: 6, srgb: true });
    expect(ddsFormatName(file)).toBe('rgba8unorm-srgb');
  });

  it('has the faces of the lobby in order and the right way round', () => {
    const cube = readDds(corpus.read('lobby_cube/LobbyCube.dds'));
    ['xpos', 'xneg', 'ypos', 'yneg', 'zpos', 'zneg'].forEach((name, face) => {
      const picture = pictureOf(cube, { face }) as Pixels;
      keepPicture(`dds-lobby-${name}`, picture);
      const photo = decodeJpeg(corpus.read(`lobby_cube/lobby${name}.JPG`));
      // The eight ways to turn and mirror a square. The first leaves it as it is.
      const errors = Array.from({ length: 8 }, (_, turn) => {
        let sum = 0;
        for (let at = 0; at < 256 * 256; at += 7) {
          const [x, y] = [(at & 255) ^ (turn & 1 ? 255 : 0), (at >> 8) ^ (turn & 2 ? 255 : 0)];
          // The photograph is twice the size.
          const from = (turn & 4 ? x * 512 + y : y * 512 + x) * 2;
          const greens = [0, 1, 512, 513].map((step) => photo.data[(from + step) * 4 + 1]);
          sum += Math.abs(picture.data[at * 4 + 1] - greens.reduce((a, b) => a + b) / 4);
        }
        return (sum * 7) / 256 ** 2;
      });
      expect(errors[0], name).toBeLessThan(5);
      expect(errors[0], name).toBeLessThan(Math.min(...errors.slice(1)));
    });
  });
});

describeCorpus('x', (corpus) => {
  it("reads Tiny's skin, which is opaque", () => {
    const picture = pictureOf(readDds(corpus.read('tiny/Tiny_skin.dds'))) as Pixels;
    keepPicture('dds-tiny', picture);
    expect(picture).toMatchObject({ width: 256, height: 256 });
    expect(picture.data.every((value, at) => at % 4 < 3 || value === 255)).toBe(true);
  });
});
