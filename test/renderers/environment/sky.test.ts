import { CubeTextures, Device, DirectionalLight, GpuSource, PbrEffect, wrap } from 'mortise';
import { createSphere } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { scale, unit } from '../../effects/pbr/reference.js';
import { darkRoom, pointOn } from '../../effects/pbr/rig.js';
import { deferred, settle } from '../../support/async.js';
import { everyPixel, paint } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { glossy, lampsOf, panoramaOf, WHITE } from './brute-force.js';

/** Every direction has a colour of its own. */
const compass = (direction) => unit(direction).map((part) => 0.5 + 0.4 * part);
const ORIGIN = [0, 0, 0];
// prettier-ignore
const WAYS = [[1, 0, 0], [-1, 0, 0], [0, 1, 0.1], [0.1, -1, 0], [0, 0, 1], [0, 0, -1]];

/** The faces as WebGPU lays them out. */
const faces = [
  (u, v) => [1, -v, -u],
  (u, v) => [-1, -v, u],
  (u, v) => [u, 1, v],
  (u, v) => [u, -1, -v],
  (u, v) => [u, -v, 1],
  (u, v) => [-u, -v, -1],
].map((towards) =>
  paint(24, 24, (x, y) => [
    ...compass(towards((x + 0.5) / 12 - 1, (y + 0.5) / 12 - 1)).map((light) => toSrgb(light) + 0.5),
    255,
  ]),
);

describe('the skybox', () => {
  it('shows panoramas and faces the right way round, through any lens', async () => {
    const { look, engine, environment, expectLight, swatches } = await darkRoom(16);
    const cubes = engine.get(CubeTextures);
    const floats = panoramaOf(compass);
    const bytes = { ...floats, data: Uint8Array.from(floats.data, (light) => toSrgb(light) + 0.5) };
    const maps = {
      floats: cubes.fromPanorama(floats),
      bytes: cubes.fromPanorama(bytes),
      faces: cubes.fromFaces(faces),
    };
    const expectSky = (label, lightFrom = compass, tolerance = 2) =>
      expectLight(label, ({ direction }) => lightFrom(direction), tolerance);
    Object.assign(environment, { skybox: true, intensity: 1 });
    for (const [name, map] of Object.entries(maps)) {
      environment.map = map;
      for (const way of WAYS) {
        look({ fovY: 1.8 }, ORIGIN, way);
        await expectSky(`${name} towards ${way}`);
      }
      look({ exposure: 0.5 }, [40, 9, 7]);
      environment.intensity = 0.8;
      await expectSky(`${name}, dimmed`, (direction) => scale(compass(direction), 0.4));
      environment.intensity = 1;
    }

    environment.map = maps.floats;
    const edges = { left: 0.05, right: 0.2, bottom: -0.15, top: 0.02 };
    const lenses = [
      { edges },
      { edges, handedness: 'left' },
      { projection: 'orthographic' },
      { far: Infinity },
    ];
    for (const lens of lenses) {
      look(lens, [3, 2, 1]);
      await expectSky(JSON.stringify(lens));
    }

    look({ fovY: 1.8 });
    environment.rotation = Math.PI / 2;
    await expectSky('a quarter turn takes +Z to +X', ([x, y, z]) => compass([-z, y, x]));
    environment.rotation = 0;

    const lamps = lampsOf(floats);
    environment.skyboxBlur = 0.75;
    const blurred = (n) => {
      const total = glossy(WHITE, n, n, 0.75)[0];
      return scale(glossy(lamps, n, n, 0.75), 1 / total);
    };
    await expectLight('blurred', ({ direction }, x, y) => x === y && blurred(unit(direction)), 3);

    const red = cubes.fromPanorama(panoramaOf(() => [0.5, 0, 0], 8));
    Object.assign(environment, { skybox: maps.faces, map: red, intensity: 0.5 });
    await expectSky('another cube is neither dimmed nor blurred');

    Object.assign(environment, { skybox: false, map: maps.faces, intensity: 1 });
    swatches((ray) => pointOn(ray, 1), new PbrEffect({ metallic: 1, roughness: 0 }));
    await expectSky('faces in a mirror', (direction) => compass(scale(direction, -1)));
  });

  it('comes back after a device loss, with its light and the shadows', async () => {
    const losses = [];
    const losable = wrap(GpuSource).withResult((source) => ({
      async open() {
        const opened = await source.open();
        const loss = deferred<object>();
        Object.defineProperty(opened.device, 'lost', { value: loss.promise });
        losses.push(
          () => (opened.device.destroy(), loss.resolve({ reason: 'unknown', message: 'test' })),
        );
        return opened;
      },
    }));
    const { look, light, show, engine, environment, picture } = await darkRoom(24, 24, {
      overrides: [losable],
    });
    const cubes = engine.get(CubeTextures);
    const map = cubes.fromPanorama(panoramaOf(compass, 64));
    Object.assign(environment, { map, skybox: cubes.fromFaces(faces), intensity: 0.5 });
    look();
    light(new DirectionalLight({ castsShadows: true }), [1, 1, 1]);
    const material = new PbrEffect({ metallic: 0.5 });
    show(createSphere({ radius: 1 }), material);
    show(createSphere({ radius: 0.3 }), material, [0.9, 0.9, 0.9]);
    const before = await picture();
    expect(new Set(everyPixel(before).map(String)).size).toBeGreaterThan(200);

    losses[0]();
    await settle();
    await engine.get(Device).recover();
    expect(losses).toHaveLength(2);
    expect(await picture()).toEqual(before);
  });
});
