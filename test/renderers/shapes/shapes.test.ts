import { Polygon } from 'mortise';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { difference, everyPixel, expectColor, paint, pixelAt } from '../../support/pictures.js';
import { block, coverOf, errorOf, exactCover, inked, shapesOnDawn, sum } from './support.js';

const SIZE = 96;
const centre = { x: 47.3, y: 48.6 };
/** Several times as fast as `Math.hypot`, which counts at a million points a shape. */
const length = (x, y) => Math.sqrt(x * x + y * y);
const radiusAt = (x, y) => length(x - centre.x, y - centre.y);
const angleFrom = (start, x, y) =>
  (Math.atan2(y - centre.y, x - centre.x) - start + 8 * Math.PI) % (2 * Math.PI);
const nearPoint = (angle, radius, reach, x, y) =>
  length(x - centre.x - Math.cos(angle) * radius, y - centre.y - Math.sin(angle) * radius) < reach;

function inBox({ x: left, y: top, width, height, radius = 0, rotation = 0 }, inset, x, y) {
  const [dx, dy] = [x - left - width / 2, y - top - height / 2];
  const across = Math.abs(dx * Math.cos(rotation) + dy * Math.sin(rotation)) - width / 2 + inset;
  const down = Math.abs(dy * Math.cos(rotation) - dx * Math.sin(rotation)) - height / 2 + inset;
  const corner = Math.max(radius - inset, 0);
  return length(Math.max(across + corner, 0), Math.max(down + corner, 0)) <= corner;
}

const inCircle = (radius, stroke, x, y) =>
  radiusAt(x, y) < radius && !(radiusAt(x, y) < radius - stroke);
const circle = (radius, stroke?) => [
  'circle',
  { ...centre, radius, stroke },
  (x, y) => inCircle(radius, stroke, x, y),
];
const arc = (start, end, stroke?, cap?) => [
  'arc',
  { ...centre, radius: 40, start, end, stroke, cap },
  (x, y) =>
    (inCircle(40, stroke, x, y) && angleFrom(Math.min(start, end), x, y) < Math.abs(end - start)) ||
    (cap === 'round' &&
      (nearPoint(start, 40 - stroke / 2, stroke / 2, x, y) ||
        nearPoint(end, 40 - stroke / 2, stroke / 2, x, y))),
];
const rectangle = (more) => {
  const box = { x: 10.25, y: 14.5, width: 74, height: 66.25, ...more };
  return [
    'rectangle',
    box,
    (x, y) => inBox(box, 0, x, y) && !(box.stroke && inBox(box, box.stroke, x, y)),
  ];
};

describe('shapes cover each pixel by its share', () => {
  const cases = {
    disc: circle(30),
    'small disc': circle(2),
    ring: circle(20, 4),
    'large, thin ring': circle(44, 0.5),
    'ring thicker than its radius': circle(10, 30),
    slice: arc(0.3, 1.4),
    sliver: arc(2, 2.03),
    half: arc(1, 1 + Math.PI),
    'slice of nearly all': arc(-1, 5.26),
    'arc backwards': arc(2, -2, 6),
    'arc with round caps': arc(0.5, 4, 9, 'round'),
    'arc of a whole turn': arc(1, 9, 3),
    rectangle: rectangle({}),
    'rounded rectangle': rectangle({ radius: 14 }),
    border: rectangle({ stroke: 2 }),
    'rounded border': rectangle({ radius: 30, stroke: 3 }),
    'thick, turned border': rectangle({
      width: 50,
      height: 30,
      radius: 4,
      stroke: 8,
      rotation: 0.7,
    }),
    'large, turned border': rectangle({ width: 62, radius: 9, stroke: 1.5, rotation: 2 }),
  };

  it.each(Object.keys(cases))('%s', async (name) => {
    const [method, options, inside] = cases[name];
    const { picture } = await shapesOnDawn(SIZE);
    const cover = coverOf(await picture((shapes) => shapes[method](options)));
    const exact = exactCover(SIZE, inside);
    expect(errorOf(cover, exact).worst).toBeLessThan(0.26);
    expect(Math.abs(sum(cover) / sum(exact) - 1)).toBeLessThan(0.03);
  });

  it('with edges a pixel soft at every zoom, even an uneven one', async () => {
    const { picture } = await shapesOnDawn(SIZE);
    for (const [across, down] of [
      [40, 40],
      [0.001, 0.001],
      [4, 0.5],
    ]) {
      const transform = mat4.scale(mat4.translation([centre.x, centre.y, 0]), [across, down, 1]);
      const draw = (shapes) => shapes.circle({ x: 0, y: 0, radius: 40 / across });
      const inside = (x, y) => length(x - centre.x, ((y - centre.y) * across) / down) < 40;
      const cover = coverOf(await picture(draw, { transform }));
      expect(errorOf(cover, exactCover(SIZE, inside)).worst).toBeLessThan(0.15);
    }
  });
});

describe('a rectangle', () => {
  it('on whole pixels is sharp, dragged either way, and with sides far away', async () => {
    const { picture } = await shapesOnDawn(64);
    const ink = async (box) => inked(await picture((shapes) => shapes.rectangle(box)));
    expect(await ink({ x: 9, y: 8, width: -6, height: -4 })).toEqual(block(3, 4, 6, 4));
    expect(await ink({ x: -1e9, y: 3, width: 1e9 + 5, height: 1e9 })).toEqual(block(0, 3, 5, 61));
    const inner = block(3, 4, 58, 56);
    expect(await ink({ x: 2, y: 3, width: 60, height: 58, stroke: 1 })).toEqual(
      block(2, 3, 60, 58).filter((at) => !inner.includes(at)),
    );
    expect(await ink({ x: 9, y: 8, width: 0, height: 9, stroke: 1 })).toEqual([]);
  });
});

describe('a polygon', () => {
  const outline = [4.2, 4.1, 60.3, 6.2, 30.4, 25.3, 58.1, 59.7, 6.6, 57.2];
  const holes = [
    [10.1, 10.2, 10.3, 24.4, 22.2, 12.1],
    [14.1, 40.2, 36.2, 44.4, 30.3, 52.1, 24.2, 46.6, 12.4, 52.3],
  ];
  const inRing = (ring, x, y) => {
    let inside = false;
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const share = (y - ring[at + 1]) / (ring[last + 1] - ring[at + 1]);
      if (share >= 0 && share < 1 && x < ring[at] + share * (ring[last] - ring[at])) {
        inside = !inside;
      }
    }
    return inside;
  };

  it('fills what is inside its outline and outside its holes, once', async () => {
    const { picture } = await shapesOnDawn();
    const draw = (shapes) => shapes.polygon(new Polygon(outline, holes), { alpha: 0.5 });
    const cover = coverOf(await picture(draw, { cull: 'counterClockwise' }));
    const inside = (x, y) => inRing(outline, x, y) && !holes.some((hole) => inRing(hole, x, y));
    const wrong = cover.filter((share, at) => {
      const near = [0.4, 0.6].flatMap((x) =>
        [0.4, 0.6].map((y) => inside((at % 64) + x, (at >> 6) + y)),
      );
      return !near.some((within) => share === (within ? 128 / 255 : 0));
    });
    expect(wrong).toEqual([]);
  });

  it('repeats its texture by position, so that neighbours match wherever they are placed', async () => {
    const { picture, textures } = await shapesOnDawn();
    const texel = (x, y) => [x * 50, y * 80, 9, 255];
    const texture = textures.create(paint(5, 3, texel));
    const half = new Polygon([0, 0, 32, 0, 0, 32]);
    const drawn = await picture((shapes) => {
      shapes.polygon(half, { texture, scale: 2, offsetX: 1 });
      shapes.polygon(half, { texture, scale: 2, offsetX: 1, x: 64, y: 64, rotation: Math.PI });
    });
    expect(
      difference(drawn.data, paint(64, 64, (x, y) => texel((x + 4) % 5, y % 3)).data),
    ).toBeLessThanOrEqual(1);
  });
});

describe('a tiled sprite', () => {
  const MAGENTA = [255, 0, 255, 255];
  const cell = (x, y) => [0, 60 + x * 40 + y * 10, 0, 255];
  const sheet = paint(8, 8, (x, y) =>
    x >= 2 && x < 6 && y >= 1 && y < 4 ? cell(x - 2, y - 1) : MAGENTA,
  );
  const source = { x: 2, y: 1, width: 4, height: 3 };

  it('repeats a cell of an atlas from its own corner, however far it has scrolled', async () => {
    const { picture, textures } = await shapesOnDawn(32);
    const texture = textures.create(sheet);
    const options = {
      x: 7,
      y: 9,
      originX: 4,
      originY: 4,
      width: 21,
      height: 17,
      source,
      tileScale: 2,
      offsetX: 8e9 + 2,
    };
    const drawn = await picture((shapes) => shapes.tiled(texture, options), {
      sampler: 'pointClamp',
    });
    const expected = paint(32, 32, (x, y) =>
      x >= 3 && x < 24 && y >= 5 && y < 22
        ? cell(((x + 3) >> 1) % 4, ((y - 5) >> 1) % 3)
        : [0, 0, 0, 255],
    );
    expect(drawn.data).toEqual(expected.data);
  });

  it('filters across its seams as a wrapping sampler does, and takes in no neighbour', async () => {
    const { picture, textures, batch } = await shapesOnDawn(32);
    const [texture, alone] = [sheet, paint(4, 3, cell)].map((image) => textures.create(image));
    const place = { x: -20.3, y: -30.1, rotation: 0.2 };
    const ours = await picture((shapes) =>
      shapes.tiled(texture, { ...place, width: 90, height: 90, source, tileScale: 4.5 }),
    );
    const wide = { ...place, scale: 4.5, source: { x: 0, y: 0, width: 20, height: 20 } };
    const wrapped = await picture(() => batch.draw(alone, wide), { sampler: 'linearWrap' });
    expect(difference(ours.data, wrapped.data)).toBeLessThanOrEqual(2);
    expect(everyPixel(ours).filter(([red, green]) => red > 0 || green === 0)).toEqual([]);
  });
});

describe('a nine-slice sprite', () => {
  const border = { left: 2, top: 1, right: 3, bottom: 2 };
  const part = (at, before, after, size) => (at < before ? 0 : at < size - after ? 1 : 2);
  const panel =
    (width, height, scale = 1) =>
    (x, y) => [
      50 + part(x, 2 * scale, 3 * scale, width) * 100,
      50 + part(y, scale, 2 * scale, height) * 100,
      0,
      255,
    ];

  it('keeps its corners, scales them when told, and shrinks them when it must', async () => {
    const { picture, textures } = await shapesOnDawn(32);
    const texture = textures.create(paint(8, 6, panel(8, 6)));
    const draw = (options) =>
      picture((shapes) => shapes.nineSlice(texture, { width: 32, height: 32, border, ...options }));
    expect((await draw({})).data).toEqual(paint(32, 32, panel(32, 32)).data);
    expect((await draw({ borderScale: 3 })).data).toEqual(paint(32, 32, panel(32, 32, 3)).data);
    const turned = await draw({ x: 16, y: 16, originX: 16, originY: 16, rotation: Math.PI / 2 });
    expect(turned.data).toEqual(paint(32, 32, (x, y) => panel(32, 32)(y, 31 - x)).data);
    const narrow = await draw({ width: 10, borderScale: 4 });
    expect([3, 4, 9, 10].map((x) => pixelAt(narrow, x, 16)[0])).toEqual([50, 250, 250, 0]);
  });
});

it('a nine-slice sprite has no gap or overlap at its seams, however it is turned', async () => {
  const { picture, textures } = await shapesOnDawn(128);
  const white = textures.create(paint(48, 48, () => [255, 255, 255, 255]));
  const panel = {
    x: 64,
    y: 64,
    width: 190,
    height: 190,
    originX: 95,
    originY: 95,
    border: 20,
    borderScale: 3,
    alpha: 0.5,
  };
  for (let rotation = 0.1; rotation < 6; rotation += 0.2) {
    const drawn = await picture((shapes) => shapes.nineSlice(white, { ...panel, rotation }));
    expect(new Set(coverOf(drawn))).toEqual(new Set([128 / 255]));
  }
});

describe('a distance field', () => {
  const level = (x, y) => Math.min(Math.max(0.5 + (5 - length(x - 7.5, y - 7.5)) / 4, 0), 1) * 255;

  it.each(['linearClamp', 'pointClamp'])('stays sharp when enlarged under %s', async (sampler) => {
    const { picture, textures } = await shapesOnDawn();
    const plain = paint(16, 16, (x, y) => [level(x, y), level(x, y), 0, 255]);
    const texture = textures.create(plain, { data: true });
    const options = { x: 32, y: 32, originX: 8, originY: 8, scale: 5, range: 4 };
    const cover = coverOf(
      await picture((shapes) => shapes.distanceField(texture, options), { sampler }),
    );
    const exact = exactCover(64, (x, y) => length(x - 32, y - 32) < 25);
    expect(errorOf(cover, exact).worst).toBeLessThan(0.25);
  });
});

describe('colour', () => {
  it('blends as a sprite of that tint and alpha does, under every blend and on a linear target', async () => {
    const { frame, batch, shapes, textures, targets, surface } = await shapesOnDawn(8);
    const white = textures.create(paint(1, 1, () => [255, 255, 255, 255]));
    for (const format of ['rgba8unorm', 'rgba8unorm-srgb']) {
      const target = targets.create({ format });
      for (const blend of ['alphaBlend', 'additive', 'nonPremultiplied', 'opaque']) {
        frame(() => {
          batch.begin({ target, blend, clear: { color: 0x204060 } });
          batch.draw(white, { width: 2, height: 2, tint: 0xc08040, alpha: 0.6 });
          shapes.circle({ x: 5.5, y: 5.5, radius: 2, color: 0xc08040, alpha: 0.6 });
          batch.end();
        });
        const drawn = await surface.read(target);
        expectColor(pixelAt(drawn, 5, 5), pixelAt(drawn, 0, 0));
        expectColor(pixelAt(drawn, 3, 3), [0x20, 0x40, 0x60, 255]);
      }
    }
  });
});
