import { Device, Frame, Input } from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';
import { failure } from '../../support/errors.js';
import { everyPixel, expectColor, paint, pixelAt, solid } from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';

const white = solid([255, 255, 255, 255]);
const sizeOf = ({ width, height }) => `${width}×${height}`;

describe('resizing', () => {
  it('changes colour, depth and MSAA together, for every user of a target that follows', async () => {
    const { engine, host, batch, frame, surface, targets, textures } = await spritesOnMock({
      width: 100,
      height: 50,
    });
    Object.assign(surface, { samples: 4, depth: true });
    const [following, fixed] = [
      targets.create({ samples: 4, depth: true }),
      targets.create({ width: 8, height: 8 }),
    ];
    const texture = textures.create(white);
    frame(() => {
      for (const [target, source] of [
        [fixed, texture],
        [following, fixed],
        [surface, following],
      ]) {
        batch.begin({ target: target as never });
        batch.draw(source as never);
        batch.end();
      }
    });
    const liveBefore = host.gpu.live;
    const onResize = vi.fn();
    surface.resized.subscribe(onResize);

    host.window.resize(30, 70);
    engine.step(2);
    const [small, middle, last] = host.gpu.lastFrame.draws;
    for (const { pass, viewport } of [middle, last]) {
      expect([pass.color[0], pass.resolve[0], pass.depth, viewport].map(sizeOf)).toEqual(
        Array(4).fill('30×70'),
      );
    }
    expect(last.textures[0]).toBe(middle.pass.resolve[0]);
    expect([sizeOf(small.pass.color[0]), host.gpu.live, onResize.mock.calls.length]).toEqual([
      '8×8',
      liveBefore,
      1,
    ]);
  });

  it('to nothing skips drawing but not updates, and then resumes', async () => {
    const { engine, host, batchOf, surface, targets, textures } = await spritesOnMock({
      width: 0,
      height: 0,
    });
    const target = targets.create();
    for (const [width, height, draws, aspect] of [
      [0, 0, 0, 1],
      [40, 20, 1, 2],
      [40, 0, 0, 1],
      [10, 40, 1, 0.25],
    ]) {
      host.window.resize(width, height);
      host.input.movePointer(width, height);
      batchOf([[textures.create(white, { data: true })], [target]]);
      expect([
        host.gpu.lastFrame.draws.length,
        surface.aspect,
        engine.get(Input).pointer.y,
      ]).toEqual([draws, aspect, height]);
      expect((await surface.read()).data).toHaveLength(width * height * 4);
    }
  });

  it('keeps whole pixels and the aspect as the pixel ratio changes', async () => {
    const { engine, host, surface } = await spritesOnMock({ width: 411, height: 731 });
    for (const [ratio, size] of [
      [1, '411×731'],
      [1.5, '617×1097'],
      [2.625, '1079×1919'],
    ] as const) {
      host.window.resize(411, 731, ratio);
      engine.step();
      expect([
        sizeOf(surface),
        sizeOf(host.gpu.lastFrame.passes[0].color[0]),
        surface.pixelRatio,
      ]).toEqual([size, size, ratio]);
      expect(surface.aspect).toBeCloseTo(411 / 731, 3);
    }
  });

  it('past what the device allows draws at a lower density', async () => {
    const { engine, host, surface } = await spritesOnMock();
    host.window.resize(16_384, 10);
    engine.step();
    expect([sizeOf(surface), surface.pixelRatio]).toEqual(['8192×5', 0.5]);
  });

  it('a target or changing MSAA in the middle of a frame starts a new pass', async () => {
    const { host, batch, frame, surface, targets, textures } = await spritesOnMock();
    const [texture, target] = [textures.create(white), targets.create({ width: 4, height: 4 })];
    const drawTo = (where) => (batch.begin({ target: where }), batch.draw(texture), batch.end());
    frame(() => {
      drawTo(target);
      target.resize(9, 9);
      drawTo(target);
      drawTo(surface);
      surface.samples = 4;
      drawTo(surface);
    });
    expect(
      host.gpu.lastFrame.passes.map(({ color: [color] }) => [color.width, color.sampleCount]),
    ).toEqual([
      [4, 1],
      [9, 1],
      [800, 1],
      [800, 4],
    ]);
  });
});

describe('the surface', () => {
  it('is one pass and one submit a frame, shared by its renderers with no scissor left over', async () => {
    const { engine, host, batch, frame, textures } = await spritesOnMock();
    const texture = textures.create(white);
    frame(() => {
      batch.begin({ scissor: { x: 1, y: 1, width: 2, height: 2 } });
      batch.draw(texture);
      batch.end();
      engine.get(Frame).pass().drawIndexed(6);
    });
    const { passes, submits, draws } = host.gpu.lastFrame;
    expect([passes.length, submits, draws.map(({ scissor }) => sizeOf(scissor))]).toEqual([
      1,
      1,
      ['2×2', '800×600'],
    ]);
  });

  it('goes fullscreen and back', async () => {
    const { surface } = await spritesOnMock();
    expect([await surface.setFullscreen(true), surface.fullscreen]).toEqual([true, true]);
    expect([await surface.setFullscreen(false), surface.fullscreen]).toEqual([true, false]);
  });

  it('refuses what WebGPU cannot do, and says why', async () => {
    const { engine, surface, targets } = await spritesOnMock();
    expect(() => (surface.samples = 2)).toThrow(failure('invalid-argument', '1 or 4'));
    expect(() => targets.create({ width: 8 })).toThrow(failure('invalid-argument', '8×undefined'));
    expect(() => targets.create({ width: 9000, height: 1 })).toThrow(
      failure('limit-exceeded', '8192'),
    );
    await expect(surface.read(targets.create({ format: 'rgba16float' }))).rejects.toEqual(
      failure('format-unsupported', 'rgba16float'),
    );
    await expect(surface.read(targets.create(), 1)).rejects.toEqual(
      failure('invalid-argument', 'level'),
    );
    expect(
      engine
        .get(Device)
        .resources()
        .filter(({ kind }) => kind === 'buffer'),
    ).toEqual([]);
  });
});

describe('on a real device', () => {
  it('an offscreen target is drawn outside any frame and read back, with no globals', async () => {
    const { batch, surface, targets, textures } = await spritesOnDawn();
    const picture = paint(67, 3, (x, y) => [x, y, 255 - x, 255]);
    for (const format of ['rgba8unorm', 'bgra8unorm'] as const) {
      const target = targets.create({ width: 67, height: 3, format });
      batch.begin({ target });
      batch.draw(textures.create(picture));
      batch.end();
      expect(await surface.read(target)).toEqual(picture);
    }
    expect(Object.getOwnPropertyNames(globalThis).filter((name) => name.startsWith('GPU'))).toEqual(
      [],
    );
    expect(globalThis.navigator?.gpu).toBeUndefined();
  });

  it('the background is premultiplied, after encoding on the surface and before it in sRGB', async () => {
    const { engine, surface, targets } = await spritesOnDawn();
    surface.background = { color: 0xff8000, alpha: 0.5 };
    engine.step();
    expectColor(pixelAt(await surface.read(), 5, 5), [128, 64, 0, 128]);
    const target = targets.create({ format: 'rgba8unorm-srgb' });
    engine.get(Frame).pass(target, surface.background);
    expectColor(pixelAt(await surface.read(target), 5, 5), [
      toSrgb(0.5),
      toSrgb(toLinear(128) / 2),
      0,
      128,
    ]);
  });

  it('MSAA softens an edge, and leaves the inside alone', async () => {
    const { engine, batchOf, surface, textures } = await spritesOnDawn();
    const shades = async () =>
      [...new Set(everyPixel(await surface.read()).map(([red]) => red))].sort((a, b) => a - b);
    batchOf([[textures.create(white), { x: 16, y: 1, scale: 20, rotation: 0.5 }]]);
    expect(await shades()).toEqual([0, 255]);
    surface.samples = 4;
    engine.step();
    expectColor(await shades(), [0, 64, 128, 191, 255]);
  });
});
