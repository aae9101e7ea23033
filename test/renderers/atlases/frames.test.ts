import { AtlasSprite, Sprite, SpriteView, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { difference, everyPixel, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { atlasesOnDawn, atlasUrl } from './support.js';

const MAGENTA = [255, 0, 255, 255];
const inside = (x, y, width, height) => x >= 0 && y >= 0 && x < width && y < height;
/** 12×10, of which 7×5 at (1, 3) is not clear. No two of those texels are alike. */
const original = paint(12, 10, (x, y) =>
  inside(x - 1, y - 3, 7, 5) ? [x * 30, y * 30, 40, 255] : [0, 0, 0, 0],
);
const page = paint(20, 12, (x, y) => {
  if (inside(x - 1, y - 2, 7, 5)) return pixelAt(original, x, y + 1);
  return inside(x - 11, y - 1, 5, 7) ? pixelAt(original, y, 18 - x) : MAGENTA;
});
const trimmed = { spriteSourceSize: { x: 1, y: 3 }, sourceSize: { w: 12, h: 10 } };
const upright = { ...trimmed, frame: { x: 1, y: 2, w: 7, h: 5 } };
const turned = { ...trimmed, frame: { x: 11, y: 1, w: 7, h: 5 }, rotated: true };
const bounds = { x: 4, y: 1, width: 6, height: 5 };
const slices = [
  {
    name: 'part',
    keys: [
      {
        frame: 1,
        bounds: { x: 4, y: 1, w: 6, h: 5 },
        center: { x: 1, y: 1, w: 3, h: 1 },
        pivot: { x: 2, y: 3 },
      },
    ],
  },
];
const url = atlasUrl(
  page,
  { upright, turned, pivoted: { ...turned, anchor: { x: 0.25, y: 1 } } },
  { slices },
);

async function start() {
  const game = await atlasesOnDawn({ width: 96, height: 96 });
  const shot = (draw, sampler = 'pointClamp') => {
    game.frame(() => {
      game.batch.begin({ sampler });
      draw(game.batch);
      game.batch.end();
    });
    return game.surface.read();
  };
  return {
    ...game,
    shot,
    atlas: await game.atlases.load(url),
    whole: game.textures.create(original),
  };
}

function countUnlike(a, b) {
  const others = everyPixel(b);
  return everyPixel(a).filter((pixel, at) => pixel.some((value, k) => value !== others[at][k]))
    .length;
}

describe('a trimmed or turned frame', () => {
  it.each([
    {},
    { scale: 3, originX: 5, originY: 2 },
    { scaleX: 4, scaleY: -2, originX: 2.5 },
    { width: 36, height: 10, scaleY: 2, originY: 7 },
    { rotation: Math.PI / 2, scaleX: 2, scaleY: 3, originX: 6, tint: 0x80ff40, alpha: 0.5 },
    { source: bounds, width: 24, scaleY: 3, originX: 1, originY: 1 },
  ])('draws exactly as its original with %j, flipped every way', async (look) => {
    const { shot, atlas, whole } = await start();
    for (let flips = 0; flips < 4; flips++) {
      const options = { x: 48, y: 48, ...look, flipX: flips % 2 === 1, flipY: flips > 1 };
      const expected = await shot((batch) => batch.draw(whole, options));
      expect(expected.data).toContain(look.tint ? 5 : 40);
      for (const name of ['upright', 'turned']) {
        const actual = await shot((batch) => atlas.frame(name).draw(batch, options));
        expect(difference(actual.data, expected.data), `${name} ${flips}`).toBe(0);
      }
    }
  });

  it('does so at any angle, but for pixels that lie on the edge of a texel', async () => {
    const { shot, atlas, whole } = await start();
    const options = {
      x: 48.3,
      y: 47.6,
      rotation: 0.7,
      scaleX: 7,
      scaleY: 4.5,
      originX: 6,
      originY: 4,
      flipX: true,
    };
    const expected = await shot((batch) => batch.draw(whole, options));
    const actual = await shot((batch) => atlas.frame('turned').draw(batch, options));
    keepPicture('atlas-turned-frame', actual);
    // It covers about 1,100.
    expect(countUnlike(actual, expected)).toBeLessThan(30);
    expect(countUnlike(actual, await shot(() => undefined))).toBeGreaterThan(1000);
  });

  it('is placed by its pivot unless it is given an origin', async () => {
    const { shot, atlas, whole } = await start();
    const options = { x: 40, y: 40, scale: 2 };
    for (const origin of [{}, { originX: 0 }]) {
      const expected = await shot((batch) =>
        batch.draw(whole, { ...options, originX: 3, originY: 10, ...origin }),
      );
      const actual = await shot((batch) =>
        atlas.frame('pivoted').draw(batch, { ...options, ...origin }),
      );
      expect(difference(actual.data, expected.data)).toBe(0);
    }
  });

  it('gives up a slice, from the frame of its first key on', async () => {
    const { shot, atlas, whole } = await start();
    const slice = atlas.slice('part');
    expect(slice).toMatchObject({ bounds, border: { left: 1, top: 1, right: 2, bottom: 3 } });
    const options = { x: 40, y: 40, scale: 4, flipY: true };
    const expected = await shot((batch) =>
      batch.draw(whole, { ...options, source: bounds, originX: 2, originY: 3 }),
    );
    expect(
      difference((await shot((batch) => slice.draw(batch, options))).data, expected.data),
    ).toBe(0);
    expect(atlas.slice('part', 'pivoted').bounds).toEqual(bounds);
    expect(atlas.slice('part', 0).width).toBe(0);
  });

  it('shows on an entity as a Sprite of the original does', async () => {
    const { engine, surface, atlas, whole } = await start();
    engine.get(SpriteView).sampler = 'pointClamp';
    const show = (sprite) => {
      const entity = engine.get(World).create();
      entity.position.set(48, 40);
      entity.scale.set(-4, 3);
      entity.add(sprite);
      engine.step();
      entity.destroy();
      return surface.read();
    };
    const look = { flipY: true, tint: 0xff80ff };
    const expected = await show(new Sprite(whole, look));
    const actual = await show(new AtlasSprite(atlas.frame('turned'), look));
    expect(expected.data).toContain(40);
    expect(difference(actual.data, expected.data)).toBe(0);
  });
});
