import { join } from 'node:path';
import { encodeDds, generateMips } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { textured } from '../scene/models/squares.js';
import { everyPixel, paint, pixelAt } from '../support/pictures.js';
import { folder, mortise, save } from './run-mortise.js';
import { savePng, texture } from './run-texture.js';

const LETTERS = { r: [255, 0, 0, 255], b: [0, 0, 255, 255], '.': [0, 0, 0, 255] };
const stripes = (text) => paint(text.length, 4, (x) => LETTERS[text[x]]);
const sheet = stripes('..rr......bb....');
const sheetPng = savePng('sheet.png', sheet);

/** A quad over the full height, between two columns of the sheet. */
const quad = (name, left, right) => `o ${name}-part\nusemtl ${name}
vt ${left / 16} 0\nvt ${right / 16} 0\nvt ${right / 16} 1\nvt ${left / 16} 1\nf 1/-4 2/-3 3/-2 4/-1`;

function model(name, [first, second], quads = [quad('red', 2, 4), quad('blue', 10, 12)]) {
  const map = (file) => (file ? `map_Kd ${file}` : '');
  save(`${name}.mtl`, `newmtl red\n${map(first)}\nnewmtl blue\n${map(second)}\n`);
  const corners = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0';
  return save(`${name}.obj`, [`mtllib ${name}.mtl`, corners, ...quads].join('\n'));
}

const pad = (mesh, line = '') =>
  texture('pad', sheetPng, 'png', `--mesh ${mesh} --gutter 2 ${line}`);

describe('mortise texture pad', () => {
  const bare = model('bare', ['', '']);
  const others = model('others', ['a.png', 'b.png']);
  savePng('copy.png', sheet);

  it.each([
    ['every part of an untextured model', bare, '', 'rrrrrr..bbbbbb..'],
    [
      'the parts that show the same bytes',
      model('same', ['a.png', 'copy.png']),
      '',
      '..rr....bbbbbb..',
    ],
    ['the parts that name it', model('named', ['maps/Sheet.tga', 'b.png']), '', 'rrrrrr....bb....'],
    ['the parts with the only texture', model('only', ['', 'b.png']), '', '..rr....bbbbbb..'],
    ['a material', others, '--material red', 'rrrrrr....bb....'],
    ['a part', bare, '--part blue-part', '..rr....bbbbbb..'],
    ['a part by its index', bare, '--part 0 --gutter 4 --wrap', 'rrrrrrrr..bb..rr'],
  ])('pads %s', async (_, mesh, line, expected) => {
    const { picture, warnings } = await pad(mesh, line);
    expect([picture, warnings]).toEqual([stripes(expected), []]);
  });

  it("follows the material's UV set and transform, unless given another set", async () => {
    const extensions = { KHR_texture_transform: { offset: [0.125, 0], scale: [0.125, 1] } };
    const file = textured(sheet)
      .attribute('TEXCOORD_1', Float32Array.of(0.625, 0, 0.625, 1, 0.75, 1, 0.75, 0), 'VEC2')
      .set('materials.0.pbrMetallicRoughness.baseColorTexture.extensions', extensions);
    const mesh = save('moved.glb', file.glb());
    expect((await pad(mesh)).picture).toEqual(stripes('rrrrrr....bb....'));
    expect((await pad(mesh, '--uv 1')).picture).toEqual(stripes('..rr....bbbbbb..'));
  });

  it('warns of overlaps, and of UVs outside the image', async () => {
    const twice = model('twice', ['', ''], [quad('red', 2, 4), quad('blue', 3, 4)]);
    expect((await pad(twice)).warnings).toEqual([expect.stringContaining('overlap on 4 of')]);
    const beyond = model('beyond', ['', ''], [quad('red', 18, 20)]);
    const wrapped = await pad(beyond);
    expect(wrapped.picture).toEqual(stripes('rrrrrr....bb....'));
    expect(wrapped.warnings).toEqual([expect.stringMatching(/outside 0 to 1 on 2 of .*repeat;/)]);
    const clipped = await pad(beyond, '--no-wrap');
    expect([clipped.picture, clipped.warnings]).toEqual([
      sheet,
      [expect.stringMatching('clipped')],
    ]);
  });

  it.each([
    ['Choose a --material: red, blue', [others]],
    ['no material "green". Known: red, blue', [others, '--material', 'green']],
    ['has UV set 1', [bare, '--uv', '1']],
  ])('exits with 1: %s', async (message, words) => {
    const output = join(folder, 'out.png');
    const result = await mortise('texture', 'pad', sheetPng, '-o', output, '--mesh', ...words);
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining(message) });
  });

  it('makes the mips of a DDS file again', async () => {
    const input = save('chain.dds', encodeDds(generateMips(sheet)));
    const { image } = await texture('pad', input, 'dds', `--mesh ${bare} --gutter 2`);
    expect(image).toEqual(generateMips(stripes('rrrrrr..bbbbbb..')));
  });

  it('spreads colour into clear texels with no mesh, and leaves alpha', async () => {
    const dot = paint(15, 15, (x, y) => (x === 7 && y === 7 ? [9, 200, 30, 1] : [0, 0, 0, 0]));
    const input = savePng('dot.png', dot);
    const { picture } = await texture('pad', input, 'png');
    const gap = (at) => Math.max(Math.abs(at - 7) - 0.5, 0);
    const colorAt = (x, y) => (Math.hypot(gap(x), gap(y)) <= 4 ? [9, 200, 30] : [0, 0, 0]);
    expect(picture).toEqual(paint(15, 15, (x, y) => [...colorAt(x, y), pixelAt(dot, x, y)[3]]));
    const filled = await texture('pad', input, 'png', '--gutter all');
    expect(everyPixel(filled.picture).every(([, green]) => green === 200)).toBe(true);
  });

  it('says so if alpha gives it nothing to do', async () => {
    const { picture, warnings } = await texture('pad', sheetPng, 'png');
    expect([picture, warnings]).toEqual([sheet, [expect.stringContaining('Give --mesh')]]);
  });
});
