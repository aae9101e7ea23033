import { Polygon, spriteEffects } from 'mortise';
import { FakeShapes, fakeTexture } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { fragment, materialOf } from '../../effects/wgsl/support.js';
import { failure } from '../../support/errors.js';
import { expectColor, pixelAt, solid } from '../../support/pictures.js';
import { shapesOnDawn, shapesOnMock } from './support.js';

const SQUARE = new Polygon([0, 0, 64, 0, 64, 64, 0, 64]);

/** Ways to paint from `x` to the right edge in one colour. */
const painters = (shapes, batch, white) => [
  (x, color, depth) => batch.draw(white, { x, width: 64, height: 64, tint: color, depth }),
  (x, color, depth) => shapes.line({ x1: x, y1: 8, x2: 64, y2: 8, width: 8, color, depth }),
  (x, color, depth) => shapes.circle({ x: x + 40, y: 8.5, radius: 40, color, depth }),
  (x, color, depth) => shapes.polyline([x, 8, 60, 8, 64, 9], { width: 8, color, depth }),
  (x, color, depth) => shapes.tiled(white, { x, width: 64, height: 64, tint: color, depth }),
  (x, color, depth) => shapes.polygon(SQUARE, { x, color, depth }),
  (x, color, depth) => shapes.rectangle({ x, y: 0, width: 64, height: 64, color, depth }),
  (x, color, depth) =>
    shapes.distanceField(white, { x, width: 64, height: 64, range: 1, tint: color, depth }),
];

describe('shapes among sprites', () => {
  it.each(['deferred', 'immediate', 'backToFront'])('keep their order when %s', async (sort) => {
    const { picture, batch, textures } = await shapesOnDawn();
    // More textures than one draw call can read.
    const whites = Array.from({ length: 32 }, () => textures.create(solid([255, 255, 255, 255])));
    const order = [...whites.keys()];
    if (sort === 'backToFront') order.reverse();
    const drawn = await picture(
      (shapes) => {
        for (const at of order) {
          painters(shapes, batch, whites[at])[at % 8](at * 2, (at * 8) << 16, -at);
        }
      },
      { sort },
    );
    expect(whites.map((_, at) => pixelAt(drawn, at * 2 + 1, 8)[0])).toEqual(
      whites.map((_, at) => at * 8),
    );
  });

  it('add no draw call, buffer write or texture to sprites that use every slot', async () => {
    const { drawBatch, batch, textures, host } = await shapesOnMock();
    const eight = Array.from({ length: 8 }, () => textures.create(solid([9, 9, 9, 255])));
    const costOf = (extra) => {
      const draw = (shapes) => {
        for (let at = 0; at < 10_000; at++) {
          batch.draw(eight[at % 8], { x: at % 200, alpha: 0.5 });
          if (at < extra) painters(shapes, batch, eight[0])[at % 8](at % 40, 0xffffff, 0);
        }
      };
      drawBatch(draw);
      drawBatch(draw);
      const { draws, bufferWrites } = host.gpu.lastFrame;
      return {
        draws: draws.length,
        bufferWrites,
        textures: draws[0].textures,
        count: draws[0].count,
      };
    };
    const [plain, mixed] = [costOf(0), costOf(300)];
    expect(plain).toMatchObject({ draws: 1, bufferWrites: 3 });
    expect(mixed.count).toBeGreaterThanOrEqual(plain.count + 300 * 6);
    expect({ ...mixed, count: 0 }).toEqual({ ...plain, count: 0 });
  });

  it('leave the next batch of sprites to the plain shader', async () => {
    const { drawBatch, batch, textures, host } = await shapesOnMock();
    const texture = textures.create(solid([9, 9, 9, 255]));
    drawBatch((shapes) => {
      shapes.circle({ x: 5, y: 5, radius: 5 });
      batch.end();
      batch.begin();
      batch.draw(texture);
    });
    expect(host.gpu.lastFrame.draws.map(({ pipeline }) => pipeline)).toEqual([
      'simple shapes',
      'sprite',
    ]);
  });

  it("take the batch's effect", async () => {
    const { picture, batch, textures } = await shapesOnDawn(16, [spriteEffects]);
    const white = textures.create(solid([255, 255, 255, 255], 2));
    const effect = materialOf(fragment('return sourceColor(in).bgra;'));
    const drawn = await picture(
      (shapes) => {
        batch.draw(white, { tint: 0xff8000 });
        shapes.circle({ x: 8, y: 8, radius: 4, color: 0xff8000 });
      },
      { effect },
    );
    for (const at of [0, 8]) expectColor(pixelAt(drawn, at, at), [0, 128, 255, 255]);
    expectColor(pixelAt(drawn, 4, 4), [0, 0, 0, 255]);
  });

  it('come back after a device loss', async () => {
    const { drawBatch, engine, host } = await shapesOnMock();
    drawBatch((shapes) => shapes.polyline([0, 0, 50, 9, 3, 70]));
    const [{ count }] = host.gpu.lastFrame.draws;
    host.gpu.loseDevice();
    await expect.poll(() => host.gpu.devicesCreated).toBe(2);
    await expect.poll(() => (engine.step(), host.gpu.lastFrame.draws)).toMatchObject([{ count }]);
  });
});

describe('misuse', () => {
  const line = { x1: 0, y1: 0, x2: 5, y2: 9 };
  const panel = { width: 9, height: 9 };

  it.each([
    ['x1, y1, x2 and y2', (shapes) => shapes.line({ x: 1, y: 2, x2: 3, y2: 4 })],
    ['x1, y1, x2 and y2', (shapes) => shapes.line({ ...line, x2: Infinity })],
    ['width', (shapes) => shapes.line({ ...line, width: NaN })],
    ['butt, round, square', (shapes) => shapes.line({ ...line, cap: 'flat' })],
    ['dash', (shapes) => shapes.line({ ...line, dash: [4, -1] })],
    ['dash', (shapes) => shapes.line({ ...line, dash: 4 })],
    ['3 numbers', (shapes) => shapes.polyline([1, 2, 3])],
    ['Point 1', (shapes) => shapes.polyline([1, 2, 3, NaN])],
    [
      'Point 0',
      (shapes) =>
        shapes.polyline([
          [1, 2],
          [3, 4],
        ]),
    ],
    ['miter, bevel, round', (shapes) => shapes.polyline([1, 2, 3, 4], { join: 'mitre' })],
    ['0xRRGGBB', (shapes) => shapes.line({ ...line, color: '#ff0000' })],
    ['radius', (shapes) => shapes.circle({ x: 1, y: 1, r: 4 })],
    ['start and end', (shapes) => shapes.arc({ x: 1, y: 1, radius: 4 })],
    ['width and height', (shapes) => shapes.rectangle({ x: 1, y: 1, w: 4, h: 4 })],
    ['new Polygon', (shapes) => shapes.polygon([0, 0, 1, 1, 2, 0])],
    ['loaded Texture', (shapes) => shapes.tiled('wall.png', panel)],
    ['tileScale', (shapes, texture) => shapes.tiled(texture, { ...panel, tileScale: 0 })],
    ['borders', (shapes, texture) => shapes.nineSlice(texture, { ...panel, border: 2 })],
    ['range', (shapes, texture) => shapes.distanceField(texture, {})],
  ])('names %s, and spoils nothing else', async (text, misuse) => {
    const { drawBatch, textures, host } = await shapesOnMock();
    const texture = textures.create(solid([9, 9, 9, 255], 4));
    let error;
    drawBatch((shapes) => {
      try {
        misuse(shapes, texture);
      } catch (thrown) {
        error = thrown;
      }
      shapes.line(line);
    });
    expect(error).toMatchObject({ name: 'MortiseError', message: expect.stringContaining(text) });
    expect(host.gpu.lastFrame.draws).toMatchObject([{ count: 6 }]);
  });

  it('of a shape outside a batch says where to draw', async () => {
    const { shapes, drawBatch } = await shapesOnMock();
    drawBatch(() => shapes.line(line));
    expect(() => shapes.line(line)).toThrow(failure('batch-state', 'SpriteBatch.begin()'));
  });
});

it('FakeShapes records each call as it was', () => {
  const shapes = new FakeShapes();
  const texture = fakeTexture();
  const options = { width: 4, height: 4, source: { x: 0, y: 0, width: 2, height: 2 } };
  const points = [1, 2, 3, 4];
  shapes.tiled(texture, options);
  shapes.polyline(points, { width: 2 });
  options.source.x = points[0] = 9;
  expect(shapes.draws).toEqual([
    { kind: 'tiled', texture, width: 4, height: 4, source: { x: 0, y: 0, width: 2, height: 2 } },
    { kind: 'polyline', points: [1, 2, 3, 4], width: 2 },
  ]);
});
