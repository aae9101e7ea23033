import {
  Camera,
  DirectionalLight,
  MeshInstance,
  PbrEffect,
  ShadowSettings,
  SpotLight,
} from 'mortise';
import { createBox, createPlane, createSphere } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { add, scale, shade, sub, unit } from '../../effects/pbr/reference.js';
import { darkRoom, onPlane } from '../../effects/pbr/rig.js';
import { difference, everyPixel, paint } from '../../support/pictures.js';

const UP = [0, 1, 0];
const SIDE = 48;
const onGround = (ray) => onPlane(ray, UP);
const sunOf = (intensity = 3) => new DirectionalLight({ intensity, castsShadows: true });
/** Casts a shadow, but hides no ground from the camera. */
const unseen = (options = {}) =>
  new PbrEffect({
    unlit: true,
    ...options,
    state: { depth: { depthCompare: 'never', depthWriteEnabled: false } },
  });

/** Whether a level square, `{ at, side }`, is between a point and a light. */
function hides({ at, side }, position, placed) {
  const toLight = sub(placed.at, placed.light.range ? position : placed.facing);
  const t = (at[1] - position[1]) / toLight[1];
  const [x, , z] = sub(add(position, scale(toLight, t)), at);
  return t > 0 && Math.max(Math.abs(x), Math.abs(z)) < side / 2;
}

async function yard() {
  const room = await darkRoom(SIDE);
  const ground = new PbrEffect({ roughness: 1 });
  const hidden = unseen();
  return {
    ...room,
    ground,
    settings: room.engine.get(ShadowSettings),
    look(...view) {
      const camera = room.look(...view);
      room.swatches(onGround, ground);
      return camera;
    },
    roof(at, side, material = hidden, options?) {
      const entity = room.show(createPlane({ width: side, depth: side }), material, at, options);
      return { at, side, entity };
    },
    /** Checks all ground further from an edge than `margin` gives for its depth. */
    async expectShadows(label, lights, roofs, margin) {
      const dark = [];
      const picture = await room.expectLight(label, (ray) => {
        const point = onGround(ray);
        const reach = point && margin(point.depth);
        if (!reach) return undefined;
        const reaching = (x, z) => {
          const position = add(point.position, [x * reach, 0, z * reach]);
          return lights.filter((light) => !roofs.some((roof) => hides(roof, position, light)));
        };
        const here = reaching(0, 0);
        const corners = [reaching(-1, -1), reaching(-1, 1), reaching(1, -1), reaching(1, 1)];
        if (corners.some(({ length }) => length !== here.length)) return undefined;
        if (here.length < lights.length) dark.push(point.depth);
        return shade(ground, point, here);
      });
      if (roofs.length > 0) expect(dark.length, label).toBeGreaterThan(8);
      return { dark, picture };
    },
  };
}

describe('shadows', () => {
  it('of the sun fall where geometry says, in every cascade, from casters out of view', async () => {
    const { look, light, roof, settings, expectShadows } = await yard();
    const lights = [light(sunOf(), [1, 2, 0.5])];
    // All but the first are far above the view, and the last is further off than any cascade.
    const casting = (x, z, side, height) => roof([x + height / 2, height, z + height / 4], side);
    const roofs = [
      casting(0.3, -2.5, 1, 0.2),
      casting(-1, -5.5, 2, 30),
      casting(2, -13, 5, 60),
      casting(-6, -30, 16, 900),
    ];
    const eye = [0, 2, 0];
    const ahead = [0, 0, -6];
    const margin = (depth) => depth < 44 && 0.03 + depth * 0.02;
    look({}, eye, ahead);
    const { dark } = await expectShadows('four cascades', lights, roofs, margin);
    for (const [from, to] of [
      [0, 3.5],
      [5, 8],
      [11, 16],
      [20, 44],
    ]) {
      expect(
        dark.some((depth) => depth > from && depth < to),
        `${from} to ${to}`,
      ).toBe(true);
    }
    await expectShadows('past the distance', lights, [], (depth) => depth > 50 && 1);

    for (const lens of [
      { handedness: 'left' },
      { far: Infinity, fovY: 1.5 },
      { edges: { left: -0.01, right: 0.09, bottom: -0.06, top: 0.02 } },
      { projection: 'orthographic', height: 6 },
    ]) {
      look(lens, eye, ahead);
      const wider = (depth) => margin(depth) && Math.max(margin(depth), lens.height ? 0.15 : 0);
      await expectShadows(JSON.stringify(lens), lights, roofs, wider);
    }

    look({}, eye, ahead);
    for (const cascades of [1, 2, 3]) {
      Object.assign(settings, { cascades, size: 512, distance: 16 });
      await expectShadows(`${cascades} cascades`, lights, roofs, (depth) => depth < 14 && 0.3);
    }
    await expectShadows('past a shorter distance', lights, [], (depth) => depth > 16 && 1);
  });

  it('of spot lights do too, and only from what should cast them', async () => {
    const { look, light, roof, settings, textures, ground, expectShadows, expectLight } =
      await yard();
    const spot = (options, at) =>
      light(new SpotLight({ intensity: 25, castsShadows: true, ...options }), at, [at[0], 0, 0]);
    const margin = () => 0.06;
    look({ projection: 'orthographic', height: 6 }, [0, 9, 0.5]);
    const lights = [spot({}, [-1, 4, 1]), spot({ range: Infinity, color: [1, 0, 0] }, [1, 5, -1])];
    const square = roof([0, 1.5, 0], 1);
    await expectShadows('two spots', lights, [square], margin);
    settings.maxMaps = 0;
    await expectShadows('no maps', lights, [], margin);
    settings.maxMaps = 16;
    square.entity.get(MeshInstance).castsShadows = false;
    await expectShadows('castsShadows false', lights, [], margin);

    const glass = roof([0, 1.5, 0], 1, unseen({ alphaMode: 'blend' }));
    await expectShadows('blended', lights, [], margin);
    glass.entity.destroy();
    const corner = textures.create(paint(2, 2, (x, y) => [255, 255, 255, x + y ? 90 : 160]));
    const cut = { alphaMode: 'mask', baseColorMap: corner, baseColorMapSampler: 'pointClamp' };
    const leaf = roof([0, 1.5, 0], 2, unseen(cut));
    await expectShadows('cut out', lights, [{ at: [-0.5, 1.5, -0.5], side: 1 }], margin);
    leaf.entity.destroy();

    for (const { entity } of lights) entity.destroy();
    const far = spot({ range: 5000 }, [0, 4, 0.1]);
    await expectShadows('a long range', [far], [roof([0, 3.5, 0.1], 0.2)], margin);
    far.entity.destroy();
    const flood = spot({ innerAngle: 1.55, outerAngle: Math.PI / 2 }, [0, 0.3, 0.001]);
    // Its shadow crosses the edge of the map, and ends at 1.9.
    roof([0.8, 0.15, 0], 0.3);
    await expectLight(
      'a cone wider than its map',
      (ray) => onGround(ray).position[0] > 2 && shade(ground, onGround(ray), [flood]),
    );
  });

  it('leave no acne, meet their casters, and hold still', async () => {
    const { look, light, roof, show, ground, picture, rayAt, settings } = await yard();
    const sun = light(sunOf(), [0, 1, 0]);
    const aim = (at) => {
      sun.entity.destroy();
      Object.assign(sun, light(sunOf(Math.min(3 / unit(at)[1], 30)), at));
    };
    const expectNoShadow = async (label) => {
      const shadowed = await picture();
      sun.light.castsShadows = false;
      const error = difference(shadowed.data, (await picture()).data);
      expect.soft(error, label).toBeLessThanOrEqual(1);
    };
    look({}, [0, 2, 0], [0, 0, -6]);
    const floor = show(
      createPlane({ width: 90, depth: 90, widthSegments: 30, depthSegments: 30 }),
      ground,
      [0, 0.02, 0],
    );
    for (const at of [
      [0.1, 1, 0],
      [1, 1, 1],
      [3, 1, -3],
      [-10, 1, 4],
      [30, 1, 30],
    ]) {
      aim(at);
      await expectNoShadow(`a floor lit from ${at}`);
    }
    floor.destroy();

    const ball = show(createSphere({ segments: 64, rings: 32 }), ground, [0, 300, 0]);
    for (const distance of [1.5, 12, 40]) {
      look({ fovY: 1.1 / distance }, [0, 300, distance], [0, 300, 0]);
      aim([1, 1, 0.3]);
      await expectNoShadow(`a ball at ${distance}`);
    }
    ball.destroy();

    // The ground is dark to within 3 cm of a thin wall that stands on it, 3 m from the camera.
    look({ fovY: 0.1, aspect: 1 }, [0.1, 3, 0.01], [0.1, 0, 0]);
    aim([-1, 1, 0.2]);
    const wall = show(createBox({ width: 0.01, height: 2, depth: 4 }), unseen(), [-0.005, 1, 0]);
    const { data } = await picture();
    for (let x = 0; x < SIDE; x++) {
      const [across] = onGround(rayAt(x, 24)).position;
      if (across > 0.03) expect(data[(24 * SIDE + x) * 4], `at ${across}`).toBe(0);
      if (across < -0.03) expect(data[(24 * SIDE + x) * 4], `at ${across}`).toBeGreaterThan(200);
    }
    wall.destroy();

    // Texels span several pixels here, and the camera moves by whole pixels: parts of a texel.
    Object.assign(settings, { size: 64, cascades: 1, distance: 12 });
    roof([0, 1, 0], 1.7);
    const columnsFrom = async (shift) => {
      const x = (shift * 6) / SIDE;
      look({ projection: 'orthographic', height: 6 }, [x, 6, 1], [x, 0, 0]);
      const seen = (_, at) => (at % SIDE) + shift >= 5 && (at % SIDE) + shift < SIDE;
      return everyPixel(await picture())
        .filter(seen)
        .map(([red]) => red);
    };
    const still = await columnsFrom(0);
    expect(still.filter((red) => red > 20 && red < 200).length).toBeGreaterThan(40);
    for (const shift of [1, 2, 5]) {
      expect(difference(await columnsFrom(shift), still)).toBeLessThan(4);
    }
  });

  it('are right for each of two cameras, though one needs more maps', async () => {
    const { look, light, roof, picture, camera, show, ground } = await yard();
    look().enabled = false;
    show(
      createPlane({ width: 99, depth: 99, widthSegments: 33, depthSegments: 33 }),
      ground,
      [0, 0.1, 0],
    );
    light(sunOf(1), [1, 2, 0.5]);
    light(new SpotLight({ intensity: 20, castsShadows: true, range: 6 }), [29, 4, 0], [30, 0, 0]);
    const cameras = [0, 30].map((x, index) => {
      roof([x, 1, 0], 1.5);
      const viewport = { x: index / 2, y: 0, width: 0.5, height: 1 };
      return camera({ viewport, order: index }, [x, 6, 2], [x, 0, 0]).get(Camera);
    });
    const both = await picture();
    for (const index of [0, 1]) {
      cameras.forEach((one, at) => (one.enabled = at === index));
      const half = (all) =>
        everyPixel(all).filter((_, at) => Math.floor(((at % SIDE) * 2) / SIDE) === index);
      expect(half(both)).toEqual(half(await picture()));
      expect(half(both).filter(([red]) => red === 0).length).toBeGreaterThan(10);
    }
  });
});
