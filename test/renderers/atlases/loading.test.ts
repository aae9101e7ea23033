import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { atlasesOnMock } from './support.js';

const png = (width, height) => encodePng(solid([0, 0, 0, 255], width, height));
const cell = (filename, x = 0) => ({ filename, frame: { x, y: 0, w: 4, h: 4 } });

function withFiles(jsons = {}) {
  const texts = Object.entries(jsons).map(([name, json]) => [
    `art/${name}.json`,
    JSON.stringify(json),
  ]);
  return atlasesOnMock({
    files: { 'art/a.png': png(8, 4), 'art/b.png': png(17, 12), ...Object.fromEntries(texts) },
  });
}

describe('loading an atlas', () => {
  it('finds the pages of a multipack beside the file, and gives them back once', async () => {
    const pages = [
      { image: 'a.png', frames: [cell('one')] },
      { image: 'b.png', frames: [cell('__proto__', 12)] },
    ];
    const { atlases, textures } = await withFiles({ all: { textures: pages } });
    const [atlas, again] = await Promise.all([0, 1].map(() => atlases.load('art/all.json')));
    expect(atlas.frame('__proto__').texture.width).toBe(17);
    expect(atlas.find('toString')).toBeUndefined();
    expect(() => atlas.frame('two')).toThrow(failure('unknown-name', 'one, __proto__'));
    expect(() => atlas.frame(2)).toThrow(failure('invalid-argument', 'below 2'));
    atlas.dispose();
    atlas.dispose();
    expect(textures.count).toBe(2);
    again.dispose();
    expect(textures.count).toBe(0);
  });

  it('joins files that name each other, with a clip across them', async () => {
    const animations = { run: ['two', 'one'] };
    const { atlases } = await withFiles({
      a: {
        frames: [cell('one')],
        animations,
        meta: { image: 'a.png', related_multi_packs: ['b.json'] },
      },
      b: {
        frames: [cell('two')],
        animations,
        meta: { image: 'b.png', related_multi_packs: ['a.json'] },
      },
    });
    const { clips } = await atlases.load('art/a.json', { frameDuration: 0.25 });
    expect(clips).toMatchObject([
      { durations: [0.25, 0.25], frames: [{ texture: { width: 17 } }, { texture: { width: 8 } }] },
    ]);
  });

  it('takes a picture and clips in place of those of the file', async () => {
    const { atlases } = await withFiles({
      a: { frames: [cell('one'), cell('two')], animations: { run: ['one'] } },
    });
    const atlas = await atlases.load('art/a.json', {
      image: 'b.png',
      clips: { run: { frames: [1, 'one'], durations: [1, 2] } },
    });
    expect(atlas.pages[0].width).toBe(17);
    expect(atlas.clips).toMatchObject([
      { durations: [1, 2], frames: [{ name: 'two' }, { name: 'one' }] },
    ]);
  });

  it.each([
    [{ frames: [{ frame: {} }] }, 'frames[0].frame.x'],
    [{ frames: [cell('one')] }, '"image" is missing'],
    [{ frames: [cell('one', 5)], meta: { image: 'a.png' } }, 'frames[0].frame reaches to (9, 4)'],
    [{ textures: ['a.png', 'lost.png'].map((image) => ({ image, frames: [] })) }, 'lost.png'],
  ])('names the file and the fault, and keeps no texture, for %j', async (bad, text) => {
    const { atlases, textures } = await withFiles({ bad });
    const error = await atlases.load('art/bad.json').catch((thrown) => thrown);
    expect(error).toEqual(failure('file-invalid', text));
    expect(error.message).toContain('bad.json');
    expect(textures.count).toBe(0);
  });
});

describe('cutting a grid', () => {
  it('numbers whole cells across and then down', async () => {
    const { atlases } = await withFiles();
    const { frames } = await atlases.grid('art/b.png', {
      frameWidth: 4,
      frameHeight: 3,
      margin: 1,
      spacing: 2,
      count: 5,
    });
    expect(frames.map(({ region: { x, y } }) => `${x},${y}`).join(' ')).toBe(
      '1,1 7,1 13,1 1,6 7,6',
    );
  });

  it('leaves a texture of yours alone, and frees its own when the cells do not fit', async () => {
    const { atlases, textures } = await withFiles();
    const sheet = await textures.load('art/a.png');
    (await atlases.grid(sheet, { frameWidth: 4, frameHeight: 4 })).dispose();
    await expect(atlases.grid('art/a.png', { frameWidth: 9, frameHeight: 4 })).rejects.toEqual(
      failure('invalid-argument', /a\.png.*9×4/),
    );
    expect(textures.references(sheet)).toBe(1);
  });
});
