import { toPixels } from 'mortise/imaging';
import { expect, it } from 'vitest';
import { readDds } from '../../src/formats/dds/read-dds.js';
import { decodePng } from '../../src/formats/png/decode-png.js';
import { describeCorpus } from '../support/corpus.js';
import { difference } from '../support/pictures.js';

describeCorpus('dds/bc', (corpus) => {
  it.each([
    'dxt1-rgb-4bbp-noalpha_MipMaps-1',
    'dxt3-argb-8bbp-explicitalpha_MipMaps-1',
    'dxt5-argb-8bbp-interpolatedalpha_MipMaps-1',
    'bc4_unorm',
    'bc5_unorm',
    'bc5s',
    'bc6h',
    'bc7-argb-8bpp_MipMaps-1',
  ])('toPixels shows %s as its reference picture', (name) => {
    const { data } = toPixels(readDds(corpus.read(`${name}.dds`)));
    expect(difference(data, decodePng(corpus.read(`${name}.png`)).data)).toBeLessThanOrEqual(2);
  });
});
