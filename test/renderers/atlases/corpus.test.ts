import { AnimatedSprite, Clock, World } from 'mortise';
import { expect, it } from 'vitest';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { describeCorpus } from '../../support/corpus.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { atlasesOnDawn } from './support.js';

const GRAY = 0x40;

/** A pixel of the picture that an entry was made from, over grey, from the raw file alone. */
function originalAt(sheet, { frame, rotated, spriteSourceSize: kept }, x, y) {
  const [u, v] = [x - kept.x, y - kept.y];
  if (u < 0 || v < 0 || u >= frame.w || v >= frame.h) return [GRAY, GRAY, GRAY, 255];
  const [across, down] = rotated ? [frame.h - 1 - v, u] : [u, v];
  const [red, green, blue, alpha] = pixelAt(sheet, frame.x + across, frame.y + down);
  return [
    ...[red, green, blue].map((value) => Math.round(GRAY + ((value - GRAY) * alpha) / 255)),
    255,
  ];
}

describeCorpus('atlas', (corpus) => {
  async function open(name, options) {
    const game = await atlasesOnDawn(options);
    game.surface.background = { color: GRAY * 0x10101 };
    const entries = Object.values(
      JSON.parse(String(Buffer.from(corpus.read(`${name}.json`)))).frames,
    );
    const sheet = decodePng(corpus.read(`${name}.png`));
    return { ...game, entries, sheet, atlas: await game.atlases.load(corpus.path(`${name}.json`)) };
  }

  it.each([
    ['texturepacker/building1', 5, { star: 4 }],
    ['aseprite/beetle', 3, { Loop: 3, 'Animation 2': 2 }],
  ])('draws every frame of %s', async (name, count, clips) => {
    const size = { width: count * 200, height: 240 };
    const { atlas, entries, sheet, batch, frame, surface } = await open(name, size);
    frame(() => {
      batch.begin({ sampler: 'pointClamp' });
      atlas.frames.forEach((one, at) =>
        one.draw(batch, { x: at * 200, scale: 2, originX: 0, originY: 0 }),
      );
      batch.end();
    });
    const picture = await surface.read();
    keepPicture(`atlas-${name.split('/')[1]}`, picture);
    const expected = paint(size.width, size.height, (x, y) =>
      originalAt(sheet, entries[Math.floor(x / 200)], (x % 200) >> 1, y >> 1),
    );
    expect(difference(picture.data, expected.data)).toBeLessThanOrEqual(1);
    expect(Object.fromEntries(atlas.clips.map((clip) => [clip.name, clip.frames.length]))).toEqual(
      clips,
    );
  });

  it.each([
    ['Loop', [0, 0, 1, 1, 2, 2, 1, 1, 0]],
    ['Animation 2', [2, 2, 1, 1, 2]],
  ])("plays the beetle's %s", async (tag, order) => {
    const { atlas, entries, sheet, engine, surface } = await open('aseprite/beetle', {
      width: 64,
      height: 64,
    });
    const sprite = engine
      .get(World)
      .create()
      .add(new AnimatedSprite(atlas, { originX: 0, originY: 0 }));
    engine.step();
    engine.get(Clock).step = 0.25;
    sprite.play(tag, { time: -0.25 });
    for (const index of order) {
      engine.step();
      const expected = paint(64, 64, (x, y) => originalAt(sheet, entries[index], x, y));
      expect(difference((await surface.read()).data, expected.data)).toBeLessThanOrEqual(1);
    }
  });
});
