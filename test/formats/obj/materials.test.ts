import { describe, expect, it } from 'vitest';
import { utf8 } from '../model/memory-reader.js';
import { loadObj, SQUARE } from './load-obj.js';

const using = (...names) => SQUARE + names.map((name) => `usemtl ${name}\nf 1 2 3\n`).join('');
const loadMtl = (text, files = { 'a.png': '', 'a_normal.png': '' }) =>
  loadObj(`mtllib a.mtl\n${using('m')}`, { 'a.mtl': `newmtl m\n${text}`, ...files });
const half = expect.closeTo(0.214);

describe('MTL', () => {
  it.each([
    ['Kd 1 .5 0\nd .25\nTr .5', { baseColor: [1, half, 0, 0.25], alphaMode: 'blend' }],
    ['KD .5\nTr .25', { baseColor: [half, half, half, 0.75] }],
    ['Tr 1', { baseColor: [1, 1, 1, 1], alphaMode: 'opaque' }],
    ['Ks 1 1 1\nNs 30', { roughness: 0.5 }],
    ['Ks 1 1 1\nNs 30\nillum 1', { roughness: 1 }],
    ['Ks 1 1 1\nNs 30\nPr .2\nPm .7', { roughness: 0.2, metallic: 0.7 }],
    ['Ke 4 2 0', { emissive: [1, half, 0], emissiveStrength: 4 }],
    ['Kd 0 0 0\nmap_Kd a.png\nmap_d a.png', { baseColor: [1, 1, 1, 1], alphaMode: 'blend' }],
    ['map_Ke a.png', { emissive: [1, 1, 1], emissiveMap: { image: 0 } }],
    ['norm a.png -bm 2', { normalMap: { image: 0 }, normalScale: 2 }],
    ['bump -bm .5 a_normal.png', { normalMap: { image: 0 }, normalScale: 0.5 }],
    ['Pr .5\nmap_Pr a.png', { metallic: 0, roughness: 1, metallicRoughnessMap: { image: 0 } }],
    ['map_Pr a.png\nmap_Pm a.png', { metallic: 1, metallicRoughnessMap: { image: 0 } }],
    ['map_Kd\nmap_Ke .', { baseColorMap: undefined, emissiveMap: undefined }],
  ])('reads %j', async (text, material) => {
    expect(await loadMtl(text)).toMatchObject({ materials: [material], warnings: [] });
  });

  it('tells options from a name with spaces', async () => {
    const { materials, images } = await loadMtl(
      'map_Kd -blendu off -s 2 3 -o .5 .25 0 -clamp on 1 old - wood.png',
      { '1 old - wood.png': 'it' },
    );
    expect(images).toEqual([{ name: '1 old - wood.png', bytes: utf8('it') }]);
    expect(materials[0].baseColorMap).toMatchObject({
      transform: { scale: [2, 3], offset: [0.5, -2.25] },
      sampler: { addressModeU: 'clamp-to-edge', addressModeV: 'clamp-to-edge' },
    });
  });

  it('warns of a damaged line, a height map and a missing picture', async () => {
    const { warnings, images } = await loadMtl('Kd 1 x 1\nmap_bump a.png\nmap_Kd gone.png');
    expect(warnings).toEqual(
      [/Line 2 of "a.mtl"/, /without its map_bump/, /"gone.png" is missing/].map((one) =>
        expect.stringMatching(one),
      ),
    );
    expect(images).toEqual([{ name: 'gone.png' }]);
  });

  it('reads several files, and each picture that is used, once', async () => {
    const { materials, images, warnings } = await loadObj(
      `mtllib my first.mtl sub\\b.MTL\n${using('a b', 'c', 'd', 'e')}`,
      {
        'my first.mtl': 'newmtl a b\nmap_Kd a.png\nmap_Ke a.png\nnewmtl unused\nmap_Kd gone.png',
        'sub/b.MTL': 'newmtl c\nmap_Kd a.png\nnewmtl d\nmap_Kd top.png',
        'a.png': '',
        'sub/a.png': '',
        'top.png': '',
      },
    );
    expect(images.map(({ name }) => name)).toEqual(['a.png', 'sub/a.png', 'top.png']);
    expect(materials.map(({ baseColorMap }) => baseColorMap?.image)).toEqual([0, 1, 2, undefined]);
    expect(warnings).toEqual([expect.stringContaining('"e" is in no MTL file')]);
  });

  it('loads without its MTL file', async () => {
    expect(await loadObj(`mtllib gone.mtl\n${using('a')}`)).toMatchObject({
      materials: [{ name: 'a' }],
      warnings: ['"gone.mtl" is missing.'],
    });
  });
});
