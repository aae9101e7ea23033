import fc from 'fast-check';
import { Sprite, SpriteView, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { spritesOnDawn } from '../../support/drawing.js';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';
import { drawOnCpu } from './reference-sprites.js';

const SIZE = 48;
const white = solid([255, 255, 255, 255]);
/** Every texel of every one is different. */
const pictures = Array.from({ length: 12 }, (_, index) =>
  paint(4 + (index % 3), 4, (x, y) => [40 + x * 40, 40 + y * 60, 20 * index, x === y ? 160 : 255]),
);

/** Compares the surface with the CPU's picture, and says how many coloured pixels that settled. */
async function expectLikeCpu(surface, draws, toWorld?) {
  const [actual, expected] = [
    everyPixel(await surface.read()),
    everyPixel(drawOnCpu(SIZE, draws, toWorld)),
  ];
  const settled = [...expected.keys()].filter((at) => expected[at][3] > 0);
  expect(
    settled
      .filter((at) => difference(actual[at], expected[at]) > 3)
      .map((at) => [at, actual[at], expected[at]])
      .slice(0, 3),
  ).toEqual([]);
  return settled.filter((at) => expected[at][0] > 0).length;
}

async function withPictures() {
  const game = await spritesOnDawn({ width: SIZE, height: SIZE });
  const loaded = new Map(pictures.map((picture) => [picture, game.textures.create(picture)]));
  const draw = (draws, options = {}) =>
    game.batchOf(
      draws.map(([picture, sprite]) => [loaded.get(picture), sprite]),
      { sampler: 'pointClamp', ...options },
    );
  return { ...game, loaded, draw };
}

describe('sprites against their definition', () => {
  const between = (min, max) =>
    fc.integer({ min: min * 16, max: max * 16 }).map((value) => value / 16);
  const signed = fc
    .tuple(between(2, 4), fc.boolean())
    .map(([value, negative]) => (negative ? -value : value));
  const cell = fc.record({
    x: fc.nat(1),
    y: fc.nat(1),
    width: fc.integer({ min: 2, max: 3 }),
    height: fc.integer({ min: 2, max: 3 }),
  });
  const options = fc.record(
    {
      ...{
        x: between(8, 40),
        y: between(8, 40),
        rotation: between(-7, 7),
        scale: between(2, 4),
        scaleX: signed,
        scaleY: signed,
      },
      ...{
        width: between(3, 6),
        height: between(3, 6),
        originX: between(-1, 4),
        originY: between(-1, 4),
        source: cell,
      },
      ...{
        flipX: fc.boolean(),
        flipY: fc.boolean(),
        tint: fc.constantFrom(0xff8040, 0x80ffc0),
        alpha: between(0.25, 1),
        depth: fc.constantFrom(-2, -0, 0, 0.25, 1, 70),
      },
    },
    { requiredKeys: ['x', 'y', 'scale'] },
  );
  const firstUse = (draws, [picture]) => draws.findIndex(([other]) => other === picture);
  const depthOf = ([, { depth = 0 }]) => depth;

  it.each([
    ['deferred', () => 0],
    ['immediate', () => 0],
    ['texture', firstUse],
    ['backToFront', (_, draw) => -depthOf(draw)],
    ['frontToBack', (_, draw) => depthOf(draw)],
  ])('match with every option, sorted %s', async (sort, keyOf) => {
    const { surface, draw } = await withPictures();
    let coloured = 0;
    const scene = fc.array(fc.tuple(fc.constantFrom(...pictures), options), {
      minLength: 1,
      maxLength: 24,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(scene, async (draws) => {
        draw(draws, { sort });
        coloured += await expectLikeCpu(
          surface,
          draws.toSorted((a, b) => keyOf(draws, a) - keyOf(draws, b)),
        );
      }),
      { numRuns: 20, seed: 1 },
    );
    keepPicture(`sprites-${sort}`, await surface.read());
    expect(coloured).toBeGreaterThan(3000);
  });

  it('match under a transform', async () => {
    const { surface, draw } = await withPictures();
    const transform = mat4.scale(mat4.rotateZ(mat4.translation([20, 4, 0]), 0.5), [3, 2, 1]);
    const inverse = mat4.inverse(transform);
    const draws = [[pictures[0], { x: 2, y: 1, scale: 2, rotation: 0.2 }]];
    draw(draws, { transform });
    expect(
      await expectLikeCpu(surface, draws, (x, y) =>
        [0, 1].map((row) => inverse[row] * x + inverse[4 + row] * y + inverse[12 + row]),
      ),
    ).toBeGreaterThan(200);
  });

  it('match as components: centred, placed by their parents, mirrored, by depth, through the view', async () => {
    const { engine, surface, loaded } = await withPictures();
    const world = engine.get(World);
    const [parent, child, hidden] = [world.create(), world.create(), world.create()];
    const source = { x: 1, y: 0, width: 3, height: 2 };
    parent.add(new Sprite(loaded.get(pictures[0]), { alpha: 0.5, flipY: true }));
    child.add(
      new Sprite(loaded.get(pictures[1]), { source, depth: 1, tint: 0xff80ff, originX: 0 }),
    );
    hidden.add(new Sprite(loaded.get(pictures[2]))).visible = false;
    child.parent = parent;
    parent.position.set(20, 18);
    parent.scale.set(4, 4);
    parent.angle = Math.PI / 2;
    child.position.set(2, 0);
    child.scale.set(-1, 2);
    child.angle = 0.3;
    Object.assign(engine.get(SpriteView), {
      sampler: 'pointClamp',
      transform: mat4.translation([3, 0, 0]),
    });
    engine.step();

    const expected = [
      [
        pictures[1],
        {
          x: 23,
          y: 26,
          rotation: Math.PI / 2 + 0.3,
          scaleX: -4,
          scaleY: 8,
          originY: 1,
          source,
          tint: 0xff80ff,
        },
      ],
      [
        pictures[0],
        {
          x: 23,
          y: 18,
          rotation: Math.PI / 2,
          scale: 4,
          originX: 2,
          originY: 2,
          alpha: 0.5,
          flipY: true,
        },
      ],
    ];
    expect(await expectLikeCpu(surface, expected)).toBeGreaterThan(150);
  });

  it('survive their buffers growing between two batches of one frame', async () => {
    const { surface, batch, frame, loaded } = await withPictures();
    const draws = [0, 1, 2].map(
      (index) => [pictures[index], { x: index * 16, y: 4, scale: 3 }] as const,
    );
    frame(() => {
      for (const [index, [picture, options]] of draws.entries()) {
        batch.begin({ sampler: 'pointClamp' });
        for (let filler = 0; filler < index * 3000; filler++) {
          batch.draw(loaded.get(picture), { x: -99, originX: filler });
        }
        batch.draw(loaded.get(picture), options);
        batch.end();
      }
    });
    expect(await expectLikeCpu(surface, draws)).toBeGreaterThan(400);
  });
});

describe('sampling', () => {
  it.each([
    ['linearClamp', 1],
    ['linearClamp', 4],
    ['pointClamp', 1],
    ['pointClamp', 4],
    ['linearWrap', 4],
  ])('shows nothing from around a cell, with %s and %i samples', async (sampler, samples) => {
    const { surface, textures, batchOf } = await spritesOnDawn({ width: 128, height: 128 });
    surface.samples = samples;
    const atlas = textures.create(
      paint(7, 7, (x, y) =>
        x >= 2 && x < 5 && y >= 2 && y < 5 ? [0, 255, 0, 255] : [255, 0, 255, 255],
      ),
    );
    const source = { x: 2, y: 2, width: 3, height: 3 };
    const place = (index) => ({
      x: 8 + (index % 8) * 15.137,
      y: 8 + (index >> 3) * 15.31,
      scale: 0.3 + index * 0.071,
      rotation: index % 3 ? 0 : index,
      flipX: index % 2,
    });
    batchOf(
      Array.from({ length: 64 }, (_, index) => [atlas, { source, ...place(index) }]),
      { sampler },
    );
    const pixels = everyPixel(await surface.read());
    expect(pixels.filter(([, green]) => green > 0).length).toBeGreaterThan(3000);
    expect(pixels.filter(([red, , blue]) => red + blue > 0)).toEqual([]);
  });

  it('is linear by default, and repeats with a wrapping sampler and a larger source', async () => {
    const { surface, textures, batchOf } = await spritesOnDawn({ width: 8, height: 1 });
    const texture = textures.create(paint(2, 1, (x) => [x * 200, 0, 0, 255]));
    const reds = async () => everyPixel(await surface.read()).map(([red]) => red);
    batchOf([[texture, { scale: 4 }]]);
    expectColor(await reds(), [0, 0, 25, 75, 125, 175, 200, 200]);
    batchOf([[texture, { source: { x: -1, y: 0, width: 7, height: 1 } }]], {
      sampler: 'linearWrap',
    });
    expectColor(await reds(), [200, 0, 200, 0, 200, 0, 200, 0]);
  });

  it('uses mips when a sprite is drawn small', async () => {
    const { surface, textures, batchOf } = await spritesOnDawn();
    const stripes = paint(64, 64, (x) => (x % 8 ? [0, 0, 0, 255] : [255, 255, 255, 255]));
    const other = textures.create(white);
    batchOf([
      [other, { x: 20 }],
      [textures.create(stripes, { mips: true }), { scale: 1 / 8 }],
    ]);
    expectColor(pixelAt(await surface.read(), 3, 3), [32, 32, 32, 255]);
  });
});

describe('colour', () => {
  const half = solid([200, 100, 50, 128]);

  it.each([
    ['a colour texture', {}, 'alphaBlend'],
    ['an sRGB texture', { srgb: true }, 'alphaBlend'],
    ['a texture with mips', { mips: true }, 'alphaBlend'],
    ['straight data', { data: true }, 'nonPremultiplied'],
  ])('of %s blends alike, and leaves an opaque pixel opaque', async (_, options, blend) => {
    const { surface, textures, batchOf } = await spritesOnDawn();
    surface.background = { color: 0x0000c8 };
    batchOf([[textures.create(half, options), { scale: 8, alpha: 0.5, tint: 0xff80ff }]], {
      blend,
    });
    expectColor(pixelAt(await surface.read(), 2, 2), [50, 12.5, 12.5 + 150, 255]);
  });

  it('on a clear surface has no channel above its alpha', async () => {
    const { surface, textures, batch, frame } = await spritesOnDawn();
    surface.background = { color: 0xffffff, alpha: 0.1 };
    const fade = paint(32, 4, (x) => [255, 255, 255, x * 8]);
    const rows = [{}, { srgb: true }].flatMap((options) =>
      ['alphaBlend', 'additive', 'premultipliedAdditive'].map(
        (blend) => [textures.create(fade, options), blend] as const,
      ),
    );
    frame(() =>
      rows.forEach(([texture, blend], row) => {
        batch.begin({ blend: blend as never });
        batch.draw(texture, { y: row * 5, alpha: 0.8 });
        batch.end();
      }),
    );
    const pixels = everyPixel(await surface.read());
    expect(new Set(pixels.map(([, , , alpha]) => alpha)).size).toBeGreaterThan(30);
    expect(pixels.filter(([red, , , alpha]) => red > alpha)).toEqual([]);
  });

  it('is added once, not twice, by alpha', async () => {
    const { surface, textures, batchOf } = await spritesOnDawn();
    surface.background = { color: 0x101010 };
    for (const blend of ['additive', 'premultipliedAdditive']) {
      batchOf([[textures.create(white), { scale: 8, tint: 0xc86400, alpha: 0.5 }]], { blend });
      expectColor(pixelAt(await surface.read(), 2, 2), [116, 66, 16, 255]);
    }
  });

  it.each(['rgba8unorm-srgb', 'rgba16float'] as const)(
    'blends in linear light on a %s target, and comes back encoded',
    async (format) => {
      const { surface, targets, textures, batch, frame } = await spritesOnDawn();
      const target = targets.create({ format });
      const texture = textures.create(solid([200, 100, 50, 255]));
      frame(() => {
        batch.begin({ target, clear: { color: 0x000080 } });
        batch.draw(texture, { scale: 8, alpha: 0.6, tint: 0x80ffff });
        batch.end();
        batch.begin();
        batch.draw(target);
        batch.end();
      });
      const light = [
        toLinear(200) * toLinear(128) * 0.6,
        toLinear(100) * 0.6,
        toLinear(50) * 0.6 + toLinear(128) * 0.4,
      ];
      expectColor(pixelAt(await surface.read(), 2, 2), [...light.map(toSrgb), 255]);
    },
  );
});

describe('batch state', () => {
  const litCount = async (surface) =>
    everyPixel(await surface.read()).filter(([red]) => red > 0).length;

  it.each([
    [{ x: 2, y: 3, width: 4, height: 5 }, 20],
    [{ x: -10, y: 30, width: 13.4, height: 99 }, 6],
    [{ x: 50, y: 0, width: 4, height: 4 }, 0],
    [{ x: 8, y: 8, width: -4, height: 4 }, 0],
  ])('clips to a scissor of %o', async (scissor, count) => {
    const { surface, textures, batchOf } = await spritesOnDawn();
    batchOf([[textures.create(white), { scale: 32 }]], { scissor });
    expect(await litCount(surface)).toBe(count);
  });

  it('culls a mirrored sprite only when asked to', async () => {
    const { surface, textures, batchOf } = await spritesOnDawn();
    const texture = textures.create(white);
    const counts = [];
    for (const cull of [undefined, 'counterClockwise', 'clockwise']) {
      batchOf(
        [
          [texture, { scale: 2, flipX: true }],
          [texture, { x: 20, scaleX: -3 }],
        ],
        { cull },
      );
      counts.push(await litCount(surface));
    }
    expect(counts).toEqual([7, 4, 3]);
  });

  it('tests depth, on a target that was never cleared too', async () => {
    const { surface, targets, textures, batch } = await spritesOnDawn();
    const [texture, target] = [textures.create(white), targets.create({ depth: true })];
    batch.begin({ target, depth: 'default' });
    batch.draw(texture, { depth: 0.2, tint: 0xff0000 });
    batch.draw(texture, { depth: 0.7, tint: 0x00ff00, scale: 2 });
    batch.end();
    const picture = await surface.read(target);
    expect([pixelAt(picture, 0, 0), pixelAt(picture, 1, 1)]).toEqual([
      [255, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
  });

  it('keeps the call order of ties across many draw calls', async () => {
    const { surface, textures, batchOf } = await spritesOnDawn({ width: 40, height: 1 });
    const all = Array.from({ length: 40 }, (_, index) =>
      textures.create(solid([index, 0, 0, 255])),
    );
    for (const sort of ['deferred', 'immediate', 'texture', 'backToFront', 'frontToBack']) {
      // Each covers all that come after it, so a pixel shows its own only if the order holds.
      const ties = all.map((texture, x) => [texture, { x, width: 40, depth: 0.5 }]);
      batchOf([...ties, [all[0], { y: 5, depth: 0 }], [all[0], { y: 5, depth: 1 }]], { sort });
      expect(
        everyPixel(await surface.read()).map(([red]) => red),
        sort,
      ).toEqual([...all.keys()]);
    }
  });
});
