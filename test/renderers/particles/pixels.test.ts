import {
  aimAt,
  Atlases,
  atlases,
  AtlasSprite,
  BasicEffect,
  Bloom,
  bloom,
  Camera,
  Camera2D,
  Mesh,
  MeshInstance,
  MeshRenderer,
  particles,
  particles2D,
  sceneCamera2D,
  Sprite,
  SpriteView,
  TextureCache,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { atlasUrl } from '../atlases/support.js';
import { expectNear, useDawn } from './support.js';

const SIZE = 64;
const dawn = useDawn([particles, particles2D, bloom, atlases], SIZE, sceneCamera2D());
const [RED, GREEN, BLUE, WHITE, BLACK] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0].map(
  (color) => [color >> 16, (color >> 8) & 255, color & 255, 255],
);
const CENTER = { position: [32, 32] };

async function start(scene?: string) {
  const game = await dawn(scene);
  const textures = game.engine.get(TextureCache);
  game.engine.get(Bloom).enabled = false;
  const white = textures.create(solid(WHITE));
  const quarters = textures.create(paint(2, 2, (x, y) => [RED, GREEN, BLUE, WHITE][y * 2 + x]));
  const square = { space: '2d', speed: 0, size: 16, texture: white } as const;
  return { ...game, textures, white, quarters, square };
}

/** The left, top, right and bottom of what is not black. */
function boundsOf(picture) {
  const lit = everyPixel(picture).flatMap(([r, g, b], at) => (r + g + b > 0 ? [at] : []));
  const [xs, ys] = [lit.map((at) => at % SIZE), lit.map((at) => Math.floor(at / SIZE))];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

describe('in 2D', () => {
  it('draws a soft disc, and dims one that is smaller than a pixel', async () => {
    const { particles, picture } = await start();
    particles.burst({ space: '2d', speed: 0, size: 40, color: 0xff8000 }, 1, {
      position: [30, 25],
    });
    const expected = paint(SIZE, SIZE, (x, y) => {
      const cover = Math.max(1 - (Math.hypot(x - 29.5, y - 24.5) / 20) ** 2, 0) ** 2;
      return [Math.round(255 * cover), Math.round(128 * cover), 0, 255];
    });
    expect(difference((await picture()).data, expected.data)).toBeLessThanOrEqual(1);

    for (const position of [
      [9, 9],
      [9.5, 9.5],
      [9.2, 9.7],
    ]) {
      const next = await start();
      next.particles.burst({ space: '2d', speed: 0, size: 0.9 }, 1, { position });
      const light = everyPixel(await next.picture()).reduce((sum, [red]) => sum + red / 255, 0);
      expect(light / ((Math.PI * 0.45 ** 2) / 3)).toBeCloseTo(1, 0.6);
    }
  });

  it('follows its gradients, with their jumps', async () => {
    const { particles, picture, square } = await start();
    const colorOverLife = [
      [0.2, 0xff0000],
      [0.6, 0x0000ff],
      [0.6, 0x00ff00],
    ] as const;
    particles.burst(
      { ...square, colorOverLife, alphaOverLife: [1, 1, 0], sizeOverLife: [0, 2.5] },
      1,
      CENTER,
    );
    for (const [steps, color, half] of [
      [6, RED, 2],
      [12, [191, 0, 64, 255], 6],
      [15, [29, 0, 201, 255], 11],
      [12, [0, 128, 0, 255], 15],
    ] as const) {
      const shot = await picture(steps);
      expectColor(pixelAt(shot, 32, 32), [...color]);
      expect(boundsOf(shot)).toEqual([32 - half, 32 - half, 32 + half, 32 + half]);
    }
  });

  it('covers or adds', async () => {
    const { particles, picture, square, surface } = await start();
    surface.background = { color: 0x406080 };
    const look = { ...square, color: 0x800000, alpha: 0.5 };
    particles.burst(look, 1, { position: [10, 10] });
    particles.burst({ ...look, blend: 'additive' }, 2, CENTER);
    const shot = await picture();
    expectColor(pixelAt(shot, 10, 10), [96, 48, 64, 255]);
    expectColor(pixelAt(shot, 32, 32), [192, 96, 128, 255]);
  });

  it("passes on a parent's colour and scale", async () => {
    const { particles, picture, square } = await start();
    const onDeath = { particles: { ...square, color: 0xff80ff }, count: 1, inheritColor: true };
    const parent = { ...square, life: 0.01, colorOverLife: [0, 0x80ffff], onDeath };
    particles.burst(parent, 1, { ...CENTER, tint: 0xffff40, scale: 2 });
    const shot = await picture();
    expectColor(pixelAt(shot, 32, 32), [128, 128, 64, 255]);
    expect(boundsOf(shot)).toEqual([16, 16, 48, 48]);
  });

  it('turns clockwise, and stretches behind itself', async () => {
    const { particles, picture, square, quarters } = await start();
    const look = { ...square, texture: quarters, sampler: 'pointClamp' } as const;
    particles.burst({ ...look, rotation: Math.PI / 4, spin: Math.PI * 2.5 }, 1, {
      position: [10, 10],
    });
    particles.burst({ ...look, size: 8, direction: [0, 1], speed: 400, stretch: 0.05 }, 1, {
      position: [40, 10],
    });
    const shot = await picture(6);
    const at = (...places) => places.map(([x, y]) => pixelAt(shot, x, y));
    expect(at([14, 6], [14, 14], [6, 6], [6, 14])).toEqual([RED, GREEN, BLUE, WHITE]);
    expect(at([42, 25], [42, 26], [42, 53], [42, 54], [37, 53], [44, 53])).toEqual([
      BLACK,
      RED,
      GREEN,
      BLACK,
      WHITE,
      BLACK,
    ]);
  });

  it('plays a sheet over its life, or picks frames and colours', async () => {
    const { particles, picture, square, quarters } = await start();
    const sheet = {
      ...square,
      texture: quarters,
      sheet: { columns: 2, rows: 2, count: 3 },
      life: 0.1,
    };
    particles.burst(sheet, 1, CENTER);
    for (const color of [RED, GREEN, BLUE]) {
      const shot = await picture(color === RED ? 1 : 2);
      expect(everyPixel(shot).filter((pixel) => pixel.join() === color.join())).toHaveLength(256);
    }
    const scattered = { size: 2, shape: { type: 'box', size: [60, 60] } } as const;
    particles.burst({ ...sheet, ...scattered, randomFrame: true }, 50, CENTER);
    particles.burst({ ...square, ...scattered, color: [0x102030, 0x405060] }, 50, CENTER);
    const seen = new Set(everyPixel(await picture(2)).map(String));
    expect(seen).toEqual(
      new Set([BLACK, RED, GREEN, BLUE, [16, 32, 48, 255], [64, 80, 96, 255]].map(String)),
    );
  });

  it('draws a trimmed and turned frame as a sprite does', async () => {
    const { particles, picture, square, engine, world } = await start();
    const page = paint(20, 12, (x, y) => [x * 12, y * 20, 40, 255]);
    const trimmed = { spriteSourceSize: { x: 1, y: 3 }, sourceSize: { w: 12, h: 10 } };
    const turned = { ...trimmed, frame: { x: 11, y: 1, w: 7, h: 5 }, rotated: true };
    const frame = (await engine.get(Atlases).load(atlasUrl(page, { turned }))).frame(0);
    const entity = world.create();
    entity.add(new AtlasSprite(frame));
    entity.position.set(32, 32);
    entity.scale.set(4, 4);
    const expected = await picture();
    expect(boundsOf(expected)).toEqual([12, 24, 40, 44]);
    entity.destroy();
    particles.burst({ ...square, texture: frame, size: 48 }, 1, CENTER);
    expect(difference((await picture()).data, expected.data)).toBeLessThanOrEqual(1);
  });

  it('takes its turn among the sprites by depth', async () => {
    const { particles, picture, square, world, white, engine } = await start();
    // Each is further right than the one that it covers.
    for (const [x, depth, tint] of [
      [48, -1, 0xff00ff],
      [8, 2, 0xff0000],
      [24, 0, 0x0000ff],
    ]) {
      const entity = world.create();
      entity.add(new Sprite(white, { depth, tint }));
      entity.position.set(x, 32);
      entity.scale.set(20, 20);
    }
    particles.burst({ ...square, size: 20 }, 1, { position: [36, 32] });
    particles.burst({ ...square, size: 20, depth: 1, color: 0x00ff00 }, 1, { position: [16, 32] });
    const row = async () => {
      const shot = await picture();
      return [2, 10, 20, 30, 42].map((x) => pixelAt(shot, x, 32));
    };
    expect(await row()).toEqual([RED, GREEN, BLUE, WHITE, [255, 0, 255, 255]]);
    engine.get(SpriteView).sort = 'deferred';
    expect(await row()).toEqual([RED, GREEN, GREEN, WHITE, WHITE]);
  });

  it("is seen through the scene's camera, within its viewport", async () => {
    const { particles, picture, square, engine } = await start('other');
    const viewport = { x: 0.5, y: 0.25, width: 0.5, height: 0.5 };
    Object.assign(engine.get(Camera2D), { position: { x: 500, y: 300 }, zoom: 2, viewport });
    const kind = { ...square, size: 8 };
    particles.burst(kind, 1, { position: [493, 302] });
    expect(boundsOf(await picture())).toEqual([32, 28, 42, 44]);
    particles.pool(kind).visible = false;
    expect(pixelAt(await picture(), 36, 36)).toEqual(BLACK);
  });
});

describe('in 3D', () => {
  async function withCamera(options = {}, at = [0, 0, 4]) {
    const game = await start();
    const eye = game.world.create();
    eye.position.set(at[0], at[1], at[2]);
    const camera = eye.add(new Camera({ fovY: Math.PI / 2, toneMapping: 'none', ...options }));
    aimAt(eye, [0, 0, 0]);
    return { ...game, camera, card: { speed: 0, size: 2, texture: game.white } };
  }

  it('faces the camera upright, in perspective, on its layers', async () => {
    const { particles, picture, card, quarters, camera, engine } = await withCamera({}, [4, 0, 0]);
    particles.burst({ ...card, texture: quarters, sampler: 'pointClamp', layers: 2 }, 1, {
      position: [0, 1, -2],
    });
    await engine.get(MeshRenderer).prepare();
    const shot = await picture();
    expect(boundsOf(shot)).toEqual([40, 16, 56, 32]);
    expect([pixelAt(shot, 42, 18), pixelAt(shot, 54, 18), pixelAt(shot, 42, 30)]).toEqual([
      RED,
      GREEN,
      BLUE,
    ]);
    camera.layers = 1;
    expect(pixelAt(await picture(), 42, 18)).toEqual(BLACK);
  });

  it('is hidden by meshes, and writes no depth itself', async () => {
    const { particles, picture, card, world } = await withCamera({
      projection: 'orthographic',
      height: 8,
    });
    world
      .create()
      .add(new MeshInstance(new Mesh(quad(2)), new BasicEffect({ diffuseColor: [0, 0, 1] })));
    const light = { ...card, blend: 'additive' } as const;
    particles.burst({ ...light, color: 0xff0000 }, 1, { position: [1, 0, 1] });
    particles.burst({ ...light, color: 0x00ff00, size: 4 }, 1, { position: [0, 0, -1] });
    const shot = await picture();
    expect([20, 28, 36, 44].map((x) => pixelAt(shot, x, 32))).toEqual([
      GREEN,
      BLUE,
      [255, 0, 255, 255],
      [255, 255, 0, 255],
    ]);
  });

  it('stretches by the speed that the camera sees', async () => {
    const { particles, picture, card } = await withCamera({
      projection: 'orthographic',
      height: 8,
    });
    particles.burst({ ...card, size: 1, direction: [3, 0, -4], speed: 50, stretch: 0.05 }, 1);
    expectNear(boundsOf(await picture(6)), [40, 28, 60, 36], 0);
  });

  it('keeps its colour under post effects, hides no background if it adds, and blooms if bright', async () => {
    const { particles, picture, card, engine, surface } = await withCamera();
    engine.get(Bloom).enabled = true;
    surface.background = { color: 0x000080 };
    particles.burst({ ...card, color: 0xc08040 }, 1, { position: [-2, 0, 0] });
    particles.burst({ ...card, color: 0xc08000, blend: 'additive' }, 1, { position: [2, 0, 0] });
    const dim = await picture();
    expectColor(pixelAt(dim, 16, 32), [192, 128, 64, 255]);
    expectColor(pixelAt(dim, 48, 32), [192, 128, 128, 255]);
    expectColor(pixelAt(dim, 32, 20), [0, 0, 128, 255]);

    particles.burst({ ...card, size: 0.5, color: 0xff0000, intensity: 20, blend: 'additive' }, 1, {
      position: [0, 2, 0],
    });
    const bright = await picture();
    keepPicture('particles-bloom', bright);
    expect(pixelAt(bright, 32, 20)[0]).toBeGreaterThan(60);
  });
});
