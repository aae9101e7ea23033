import fc from 'fast-check';
import {
  Camera2D,
  Input,
  sceneCamera2D,
  Sprite,
  sprites,
  SpriteView,
  Surface,
  TextureCache,
  World,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { spritesOnDawn } from '../../support/drawing.js';
import { onDawn, onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { difference, keepPicture, paint, pixelAt, solid } from '../../support/pictures.js';

fc.configureGlobal({ seed: 1 });

const screen = { width: 801, height: 600 };
const bounds = { x: -100, y: 50, width: 2000, height: 1500 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const point = fc.record({ x: between(-3000, 3000), y: between(-3000, 3000) });
const settings = fc.record({
  position: point,
  zoom: between(1, 6),
  rotation: between(-7, 7),
  viewport: fc.constantFrom(undefined, { x: 0.5, y: 0.25, width: 0.5, height: 0.5 }),
});
const near = ({ x, y }, digits = 6) => ({
  x: expect.closeTo(x, digits),
  y: expect.closeTo(y, digits),
});

function cornersOf(camera) {
  const { x, y, width, height } = camera.scissor;
  const corners = [0, 1, 2, 3].map((k) =>
    camera.screenToWorld({ x: x + width * (k & 1), y: y + height * (k >> 1) }),
  );
  const [xs, ys] = ['x', 'y'].map((axis) => corners.map((corner) => corner[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

describe('Camera2D', () => {
  it('centres its position, and turns the world against its rotation', () => {
    const camera = new Camera2D(screen, {
      position: { x: 10, y: 20 },
      zoom: 2,
      rotation: Math.PI / 2,
    });
    expect(camera.worldToScreen({ x: 10, y: 20 })).toEqual(near({ x: 400.5, y: 300 }));
    expect(camera.worldToScreen({ x: 15, y: 20 })).toEqual(near({ x: 400.5, y: 290 }));
  });

  it('has a matrix, conversions and a visible rectangle that agree', () => {
    fc.assert(
      fc.property(settings, fc.boolean(), point, (options, pixelPerfect, { x, y }) => {
        const camera = new Camera2D(screen, { ...options, pixelPerfect });
        const m = camera.transform;
        const shown = camera.worldToScreen({ x, y });
        expect(shown).toEqual(
          near({ x: m[0] * x + m[4] * y + m[12], y: m[1] * x + m[5] * y + m[13] }, 1),
        );
        expect(camera.screenToWorld(shown, shown)).toEqual(near({ x, y }));
        const seen = camera.visible;
        const edges = [seen.x, seen.y, seen.x + seen.width, seen.y + seen.height];
        expect(difference(edges, cornersOf(camera))).toBeLessThan(1e-6);
      }),
    );
  });

  it('zooms about a point of the screen', () => {
    fc.assert(
      fc.property(settings, point, between(0.1, 9), (options, pointer, zoom) => {
        const camera = new Camera2D(screen, options);
        const under = camera.screenToWorld(pointer);
        camera.zoomAt(pointer, zoom);
        expect(camera.zoom).toBe(zoom);
        expect(camera.screenToWorld(pointer)).toEqual(near(under));
      }),
    );
  });

  it('keeps every corner inside its bounds, and moves no further than it must', () => {
    fc.assert(
      fc.property(settings, (options) => {
        const camera = new Camera2D(screen, { ...options, bounds });
        const [left, top, right, bottom] = cornersOf(camera);
        const gapX = Math.min(left + 100, 1900 - right);
        const gapY = Math.min(top - 50, 1550 - bottom);
        expect(Math.min(gapX, gapY)).toBeGreaterThan(-1e-6);
        if (camera.position.x !== options.position.x) expect(gapX).toBeCloseTo(0);
        if (camera.position.y !== options.position.y) expect(gapY).toBeCloseTo(0);
      }),
    );
  });

  it('meets its bounds exactly when pixel-perfect on an odd screen', () => {
    const camera = new Camera2D(screen, {
      bounds,
      zoom: 3,
      pixelPerfect: true,
      position: { x: -999, y: 0 },
    });
    expect(camera.worldToScreen(bounds)).toEqual(near({ x: 0, y: 0 }));
    camera.position = { x: 9999, y: 9999 };
    expect(camera.worldToScreen({ x: 1900, y: 1550 })).toEqual(near({ x: 801, y: 600 }));
  });

  it('centres bounds that are smaller than the view, axis by axis', () => {
    const camera = new Camera2D(screen, { bounds: { x: 0, y: 0, width: 100, height: 5000 } });
    expect(camera.visible).toEqual({ x: 50 - 400.5, y: 0, width: 801, height: 600 });
  });

  it('refuses settings that would draw nothing', () => {
    const made = (options) => () => new Camera2D(screen, options);
    expect(made({ zoom: 0 })).toThrow(failure('invalid-argument', 'zoom'));
    expect(made({ position: [1, 2] })).toThrow(failure('invalid-argument', 'position'));
    expect(made({ bounds: { width: 5, height: 5 } })).toThrow(
      failure('invalid-argument', 'bounds'),
    );
    expect(made({ viewport: bounds })).toThrow(failure('invalid-argument', 'shares'));
    expect(made({ scale: 2 })).toThrow(failure('unknown-name', 'scale'));
    expect(() => new Camera2D({ zoom: 2 } as never)).toThrow(
      failure('invalid-argument', 'Surface'),
    );
  });

  it('splits an odd screen with no gap and no overlap', async () => {
    const { batch, frame, surface, textures } = await spritesOnDawn({ width: 33, height: 4 });
    const white = textures.create(solid([255, 255, 255, 255]));
    const cameras = [0, 0.5].map(
      (x) => new Camera2D(surface, { viewport: { x, y: 0, width: 0.5, height: 1 } }),
    );
    frame(() =>
      cameras.forEach((camera, side) => {
        batch.begin(camera);
        batch.draw(white, { x: -50, y: -50, scale: 100, tint: side ? 0x0000ff : 0xff0000 });
        batch.end();
      }),
    );
    const expected = paint(33, 4, (x, y) =>
      cameras[0].covers({ x, y }) ? [255, 0, 0, 255] : [0, 0, 255, 255],
    );
    expect(difference((await surface.read()).data, expected.data)).toBe(0);
    expect(cameras.map(({ scissor }) => scissor.width)).toEqual([17, 16]);
  });
});

describe('sceneCamera2D', () => {
  const game = (options) => ({ modules: [sprites], bindings: sceneCamera2D(options) });

  it('shows texels as equal blocks at any position and surface size, when pixel-perfect', async () => {
    const { engine, host } = await onDawn(game({ zoom: 3.7, pixelPerfect: true }));
    const texels = paint(40, 40, (x, y) => [x * 6, y * 6, ((x + y) % 2) * 255, 255]);
    engine
      .get(World)
      .create()
      .add(new Sprite(engine.get(TextureCache).create(texels), { originX: 0, originY: 0 }));
    for (const [width, height] of [
      [32, 32],
      [47, 33],
    ]) {
      host.window.resize(width, height);
      for (const [x, y] of [
        [20, 20],
        [19.37, 21.81],
        [20.5, 18.25],
      ]) {
        engine.get(Camera2D).position = { x, y };
        engine.step();
        const picture = await engine.get(Surface).read();
        const left = Math.ceil(x * 3 - 0.5) - (width >> 1);
        const top = Math.ceil(y * 3 - 0.5) - (height >> 1);
        const blocks = paint(width, height, (i, j) =>
          pixelAt(texels, Math.floor((left + i) / 3), Math.floor((top + j) / 3)),
        );
        keepPicture('camera-2d-pixel-perfect', picture);
        expect(difference(picture.data, blocks.data)).toBe(0);
      }
    }
  });

  it("gives the scene's sampler back", async () => {
    const { engine } = await onMock(game({ pixelPerfect: true }));
    const view = Object.assign(engine.get(SpriteView), { sampler: 'linearWrap' });
    engine.step(2);
    expect(view.sampler).toBe('pointClamp');
    engine.get(Camera2D).pixelPerfect = false;
    engine.step();
    expect(view.sampler).toBe('linearWrap');
  });

  it('takes the pointer as it is, and writes to an entity', async () => {
    const { engine, host } = await onMock(game({ zoom: 2 }), {
      width: 100,
      height: 50,
      pixelRatio: 2,
    });
    host.input.movePointer(120, 40);
    engine.step();
    const { position } = engine.get(World).create();
    engine.get(Camera2D).screenToWorld(engine.get(Input).pointer, position);
    expect(position.toJSON()).toEqual({ x: 10, y: -5, z: 0 });
  });
});
