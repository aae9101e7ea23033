import {
  BasicEffect,
  bloom,
  Camera,
  contribute,
  Device,
  DirectionalLight,
  Mesh,
  MeshInstance,
  PbrEffect,
  RenderPasses,
  RenderTargets,
  rgb,
  SpriteBatch,
  sprites,
} from 'mortise';
import { createBox, createSphere, createTorus, lookAt, projectionMatrix } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { mat4, vec3 } from 'wgpu-matrix';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';

const [RED, GREEN, BLUE, BLACK] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 255],
];
const flat = (color, options = {}) => new BasicEffect({ diffuseColor: rgb(color), ...options });
const middle = (picture) => pixelAt(picture, picture.width >> 1, picture.height >> 1);
/** One metre is one pixel, and the origin is the middle. */
const flatView = { projection: 'orthographic', height: 32 };

/** The centre of all that is not black. */
function centroid(picture) {
  const lit = everyPixel(picture).flatMap(([r], at) =>
    r ? [[(at % picture.width) + 0.5, Math.floor(at / picture.width) + 0.5]] : [],
  );
  return [0, 1].map((axis) => lit.reduce((sum, point) => sum + point[axis], 0) / lit.length);
}

describe('a mesh', () => {
  const edges = { left: -0.02, right: 0.1, bottom: -0.07, top: 0.03 };
  const depth = { near: 0.1, far: 50 };
  it.each([
    [{ fovY: 0.9 }, { kind: 'perspective', fovY: 0.9, aspect: 1.5 }],
    [
      { fovY: 0.9, far: Infinity },
      { kind: 'perspective', fovY: 0.9, aspect: 1.5, far: Infinity },
    ],
    [
      { fovY: 0.9, handedness: 'left' },
      { kind: 'perspective', fovY: 0.9, aspect: 1.5, handedness: 'left' },
    ],
    [{ edges }, { kind: 'perspective-off-center', ...edges }],
    [
      { projection: 'orthographic', height: 6 },
      { kind: 'orthographic', width: 9, height: 6 },
    ],
    [
      { projection: 'orthographic', height: 6, handedness: 'left' },
      { kind: 'orthographic', width: 9, height: 6, handedness: 'left' },
    ],
  ])(
    'lands where the matrices say, with its outside showing, through %j',
    async (options, lens) => {
      const { camera, show, world, picture } = await stageOnDawn({ width: 192, height: 128 });
      const eye = [2, 3, 6];
      camera({ ...depth, ...options }, eye);
      const lit = flat(0xffffff, {
        lightingEnabled: true,
        perPixelLighting: true,
        emissiveColor: [0.1, 0, 0],
      });
      lit.lights[0].direction = vec3.normalize(vec3.negate(eye));
      const ball = show(createSphere({ radius: 0.2 }), lit, [1, 0, 0]);
      ball.parent = world.create();
      ball.parent.position.set(1, -0.5, 0);
      ball.parent.rotation.setAxisAngle({ x: 0, y: 1, z: 0 }, Math.PI / 2);

      const view = lookAt({ eye, target: [0, 0, 0], handedness: lens.handedness });
      const [x, y] = vec3.transformMat4(
        [1, -0.5, -1],
        mat4.multiply(projectionMatrix({ ...depth, ...lens }), view),
      );
      const drawn = await picture();
      const expected = [(x + 1) * 96, (1 - y) * 64];
      expect(difference(centroid(drawn), expected)).toBeLessThan(0.3);
      expect(pixelAt(drawn, Math.floor(expected[0]), Math.floor(expected[1]))[1]).toBeGreaterThan(
        200,
      );
    },
  );

  it('shows its front under every mirroring, in one batch, and its back only if asked', async () => {
    const { camera, show, world, picture } = await stageOnDawn();
    camera(flatView);
    const [mesh, material] = [new Mesh(quad(4)), flat(0xff0000)];
    const signs = [
      [1, 1, 1],
      [-1, 1, 1],
      [-1, -1, 1],
      [1, -1, 1],
    ];
    signs.forEach((sign, index) => show(mesh, material, [index * 6 - 9, 8, 0]).scale.set(...sign));
    // Mirrored twice over, and mirrored so that it faces away.
    const child = show(mesh, material);
    child.scale.x = -1;
    child.parent = world.create();
    child.parent.scale.y = -1;
    show(mesh, material, [0, -8, 0]).scale.z = -1;

    const drawn = await picture();
    expect([7, 13, 19, 25].map((x) => pixelAt(drawn, x, 8))).toEqual([RED, RED, RED, RED]);
    expect([middle(drawn), pixelAt(drawn, 16, 24)]).toEqual([RED, BLACK]);
    material.state = { cull: 'none' };
    expect(pixelAt(await picture(), 16, 24)).toEqual(RED);
  });

  it('is drawn anew when updated in place, grown, or given other attributes', async () => {
    const { camera, show, picture } = await stageOnDawn();
    camera(flatView, [0, 0, 20]);
    const [mesh, material] = [new Mesh(quad(4)), flat(0xffffff)];
    show(mesh, material);
    show(quad(4), flat(0x0000ff), [12, 12, 0]);
    expect(centroid(await picture())).toEqual([16, 16]);

    const { position } = mesh.data.attributes;
    for (let at = 0; at < position.length; at += 3) position[at] -= 5;
    mesh.update();
    expect(centroid(await picture())).toEqual([11, 16]);

    // Past 16-bit indices, and past the size of a page.
    const ball = createSphere({ radius: 6, segments: 300, rings: 250 });
    const color = new Float32Array((ball.attributes.position.length / 3) * 4).map(
      (_, at) => [0, 1, 0, 1][at % 4],
    );
    expect(ball.indices).toBeInstanceOf(Uint32Array);
    mesh.update({ ...ball, attributes: { ...ball.attributes, color } });
    material.vertexColorEnabled = true;
    const drawn = await picture();
    expect([middle(drawn), pixelAt(drawn, 28, 4)]).toEqual([GREEN, BLUE]);
    expect(everyPixel(drawn).filter(([, g]) => g).length).toBeCloseTo(Math.PI * 36, -1);
  });

  it('of lines or points is drawn as such', async () => {
    const { camera, show, picture } = await stageOnDawn();
    camera(flatView);
    const position = Float32Array.of(-8, 0.5, 0, 8, 0.5, 0);
    show({ attributes: { position }, topology: 'lines' }, flat(0xff0000));
    show({ attributes: { position }, topology: 'points' }, flat(0x00ff00), [0.5, 4, 0]);
    const pixels = everyPixel(await picture());
    expect([0, 1].map((channel) => pixels.filter((pixel) => pixel[channel]).length)).toEqual([
      16, 2,
    ]);
  });

  it('among thousands that stand still is drawn where it has moved to, in its new tint', async () => {
    const { camera, show, picture } = await stageOnDawn();
    camera(flatView);
    const [mesh, material] = [new Mesh(quad(4)), flat(0xffffff)];
    const all = Array.from({ length: 3000 }, () => show(mesh, material, [100, 0, 0]));
    await picture();
    all[3].position.x = -8;
    all[2990].position.x = 8;
    all[2990].get(MeshInstance).tint = 0x00ff00;
    const drawn = await picture();
    expect([8, 16, 24].map((x) => pixelAt(drawn, x, 16))).toEqual([
      [255, 255, 255, 255],
      BLACK,
      GREEN,
    ]);
  });
});

describe('blended meshes', () => {
  it('are drawn from back to front from either side, after the opaque, and hidden by them', async () => {
    const { camera, show, picture } = await stageOnDawn();
    const eye = camera(flatView, [0, 0, 10]);
    const mesh = new Mesh(quad(20));
    const [red, blue] = [0xff0000, 0x0000ff].map((color) =>
      flat(color, { alpha: 0.5, state: { cull: 'none' } }),
    );
    // Two of one batch lie on either side of another's.
    const layers = [
      [red, 1],
      [red, -1],
      [blue, 0],
      [blue, 3],
    ];
    for (const [material, z] of layers) show(mesh, material, [0, 0, z]);
    show(quad(4), flat(0x00ff00), [-6, 0, 2]);
    const over = (under, ...colors) =>
      colors.reduce((sum, color) => sum.map((value, at) => (value + color[at]) / 2), under);

    const front = await picture();
    expectColor(middle(front), over(BLACK, RED, BLUE, RED, BLUE));
    expectColor(pixelAt(front, 10, 16), over(GREEN, BLUE));
    eye.destroy();
    camera(flatView, [0, 0, -10]);
    expectColor(middle(await picture()), over(BLACK, BLUE, RED, BLUE, RED));
  });
});

it.each(['additive', 'premultipliedAdditive'])(
  'adds %s light to the background, with post effects too',
  async (blend) => {
    const { camera, show, picture, surface } = await stageOnDawn({}, { modules: [bloom] });
    surface.background = { color: 0x000080 };
    const eye = camera({ ...flatView, toneMapping: 'none' });
    show(quad(8), flat(0x400000, { state: { blend } }));
    for (eye.get(Camera).post of [false, true]) {
      expectColor(middle(await picture()), [64, 0, 128, 255]);
    }
  },
);

describe('cameras', () => {
  it('give edges partial cover with MSAA, and none without', async () => {
    const { camera, show, picture, surface } = await stageOnDawn();
    camera(flatView);
    show(quad(9), flat(0xff0000));
    const levels = async () =>
      [...new Set(everyPixel(await picture()).map(([r]) => Math.round(r / 63.75)))].sort();
    expect(await levels()).toEqual([0, 4]);
    surface.samples = 4;
    expect(await levels()).toEqual([0, 1, 2, 4]);
  });

  it.each([[[]], [[bloom]]])(
    'keep to their viewports, layers and order, with depth of their own (%#)',
    async (modules) => {
      const { camera, show, picture, surface } = await stageOnDawn({ width: 33 }, { modules });
      surface.background = { color: 0x404040 };
      const common = { ...flatView, toneMapping: 'none' };
      camera({ ...common, order: 1, layers: 4 });
      camera({ ...common, layers: 1, viewport: { x: 0, y: 0, width: 0.5, height: 1 } });
      camera({
        ...common,
        layers: 2,
        viewport: { x: 0.5, y: 0, width: 0.5, height: 0.5 },
        background: { color: 0x202080 },
      });
      camera({ ...common, enabled: false, order: 9, background: { color: 0xffffff } });
      show(quad(100), flat(0x800000), [0, 0, 1], { layers: 1 });
      show(quad(8), flat(0x008000), [0, 0, 0], { layers: 2 });
      show(quad(2), flat(0x000080), [-8, 0, -50], { layers: 4 });

      const drawn = await picture();
      expectColor(pixelAt(drawn, 16, 31), [128, 0, 0, 255]);
      expectColor(pixelAt(drawn, 17, 0), [32, 32, 128, 255]);
      expectColor(pixelAt(drawn, 25, 8), [0, 128, 0, 255]);
      expectColor(pixelAt(drawn, 17, 16), [64, 64, 64, 255]);
      expectColor(pixelAt(drawn, 8, 16), [0, 0, 128, 255]);
    },
  );

  it('draw to a texture that the same frame shows, even one that they can see', async () => {
    const { engine, camera, show, picture, surface } = await stageOnDawn();
    const target = engine.get(RenderTargets).create({ width: 8, height: 8, samples: 4 });
    camera({ ...flatView, layers: 1 });
    camera({ ...flatView, target, order: 5 });
    const sign = show(quad(16), flat(0xff0000), [-8, 8, -1], { layers: 2 });
    show(quad(32), new BasicEffect({ texture: target }));
    const corners = (drawn) => [pixelAt(drawn, 4, 4), pixelAt(drawn, 28, 4)].map(([r]) => r);

    expect(corners(await picture())).toEqual([255, 0]);
    sign.position.x = 8;
    expect(corners(await picture())).toEqual([0, 255]);
    expect(pixelAt(await surface.read(target), 1, 1)).toEqual([0, 0, 0, 0]);
  });
});

describe('2D and 3D', () => {
  it.each([1, 4])(
    'leak no depth, viewport, scissor or blend to each other, with %i samples',
    async (samples) => {
      const layer = (order, draw) =>
        contribute(RenderPasses).toValue({ order, draw: () => draw() });
      const bindings = [
        layer(-2000, () => {
          batch.begin({
            depth: 'default',
            blend: 'additive',
            scissor: { x: 0, y: 0, width: 32, height: 4 },
          });
          batch.draw(white, { width: 32, height: 32, tint: 0x0000ff, depth: 0 });
          batch.end();
        }),
        layer(0, () => {
          batch.begin({ depth: 'default' });
          batch.draw(white, { x: 12, y: 2, width: 20, height: 8, tint: 0x00ff00, depth: 0.9 });
          batch.end();
        }),
      ];
      const { engine, camera, show, picture, surface, textures } = await stageOnDawn(
        {},
        { modules: [sprites], bindings },
      );
      const [batch, white] = [
        engine.get(SpriteBatch),
        textures.create(solid([255, 255, 255, 255])),
      ];
      Object.assign(surface, { samples, depth: true });
      camera({ ...flatView, viewport: { x: 0, y: 0, width: 0.5, height: 1 } });
      show(quad(100), flat(0xff0000));

      await picture();
      const drawn = await picture();
      // The mesh covers the near sprite; the far sprite covers the mesh, but not the near sprite.
      expect([pixelAt(drawn, 4, 1), pixelAt(drawn, 4, 30), pixelAt(drawn, 14, 6)]).toEqual([
        RED,
        RED,
        GREEN,
      ]);
      expect([pixelAt(drawn, 28, 6), pixelAt(drawn, 28, 3), pixelAt(drawn, 28, 20)]).toEqual([
        GREEN,
        BLUE,
        BLACK,
      ]);
    },
  );
});

it('draws the same scene on a new device, and after a resize there and back', async () => {
  const stage = await stageOnDawn({ width: 96, height: 64 }, { modules: [bloom] });
  const { engine, host, camera, show, place, picture, surface, textures, environment } = stage;
  surface.samples = 4;
  environment.skybox = true;
  camera({}, [2, 3, 4]);
  place(new DirectionalLight({ intensity: 3, castsShadows: true }), [1, 3, 0], [0, 0, 0]);
  show(
    createBox({ width: 5, height: 0.1, depth: 5 }),
    new PbrEffect({ baseColorMap: textures.create(solid([200, 90, 30, 255])) }),
  );
  show(createTorus(), new PbrEffect({ metallic: 1, emissive: [0, 0, 2] }), [0, 1, 0]);
  const before = await picture();
  keepPicture('meshes-before-loss', before);
  expect(new Set(everyPixel(before).map(String)).size).toBeGreaterThan(500);

  const device = engine.get(Device);
  device.gpu.destroy();
  await expect.poll(() => device.state).toBe('lost');
  await device.recover();
  expect(await picture()).toEqual(before);
  host.window.resize(40, 70);
  await picture();
  host.window.resize(96, 64);
  expect(await picture()).toEqual(before);
}, 30_000);

it('refuses a camera that cannot see, saying why', () => {
  expect(() => new Camera({ near: 0 })).toThrow(
    "A perspective camera's near plane must be above 0",
  );
  expect(() => new Camera({ near: 5, far: 2 })).toThrow(/far plane must be beyond near, 5/);
  expect(() => new Camera({ fovY: 60 })).toThrow(/between 0 and π radians, not 60/);
  expect(() => new Camera({ viewport: { x: 0, y: 0, width: 640, height: 480 } })).toThrow(
    /shares of the target/,
  );
  expect(() => new Camera({ fov: 1 } as never)).toThrow(/no option of Camera "fov". Known: .*fovY/);
  expect(new Camera({ projection: 'orthographic', near: 0 }).near).toBe(0);
});
