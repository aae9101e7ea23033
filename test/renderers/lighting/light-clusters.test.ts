import { Camera, PbrEffect, PointLight, SpotLight } from 'mortise';
import { describe, expect, it } from 'vitest';
import { LightClusters } from '../../../src/renderers/lighting/light-clusters.js';
import { CLUSTERS_PER_AXIS as CUTS } from '../../../src/renderers/lighting/light-layout.js';
import { VisibleLights } from '../../../src/renderers/lighting/visible-lights.js';
import { View } from '../../../src/renderers/meshes/view.js';
import { WorldPose } from '../../../src/scene/world-pose.js';
import { shade, sub } from '../../effects/pbr/reference.js';
import { along, darkRoom, pointOn, raysOf } from '../../effects/pbr/rig.js';
import { stageOnMock } from '../../support/stage.js';

const EYE = [3, 2, 5];
const TARGET = [0, 1, -2];
const LENSES = {
  perspective: {},
  'wide and endless': { fovY: 2.4, far: Infinity },
  'left-handed': { handedness: 'left' },
  'off-centre': { edges: { left: 0.02, right: 0.15, bottom: -0.1, top: 0.03 } },
  'upside down': { edges: { left: -0.1, right: 0.1, bottom: 0.1, top: -0.1 } },
  orthographic: { projection: 'orthographic', height: 14, near: -3 },
  'orthographic off-centre': {
    projection: 'orthographic',
    edges: { left: -2, right: 9, bottom: -8, top: 1 },
  },
};

function seeded(seed) {
  return (low, high) => low + ((high - low) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
}
const around = (random, reach) => EYE.map((part) => part + random(-reach, reach));

describe('clustered lights', () => {
  it('give the sum over all lights, through any lens', async () => {
    const { look, light, swatches, expectLight, renderer } = await darkRoom(20);
    const random = seeded(7);
    const lights = Array.from({ length: 600 }, (_, index) => {
      const color = [random(0, 1), random(0, 1), random(0, 1)];
      const options = { color, intensity: 1.2, range: index < 4 ? Infinity : random(1, 5) };
      const kind = index % 3 ? PointLight : SpotLight;
      return light(new kind(options), around(random, index % 50 ? 11 : 1), around(random, 9));
    });
    const material = new PbrEffect({ roughness: 0.7 });
    const depths = Array.from({ length: 400 }, () => 0.15 + random(0, 3.6) ** 2);
    const pointAt = (ray, x, y) => pointOn(ray, depths[y * 20 + x]);
    for (const [name, lens] of Object.entries(LENSES)) {
      look(lens, EYE, TARGET);
      swatches(pointAt, material);
      await expectLight(name, (...pixel) => shade(material, pointAt(...pixel), lights));
      expect(renderer.stats.lights, name).toBeGreaterThan(64);
      expect(renderer.stats.lights, name).toBeLessThan(500);
    }
  });

  it('follow lights that move, change and go', async () => {
    const { look, light, swatches, expectLight } = await darkRoom(8);
    const material = new PbrEffect();
    const pointAt = (ray) => pointOn(ray, 3);
    look();
    swatches(pointAt, material);
    const lamp = light(new PointLight({ range: 2 }), [0, 0, 1]);
    const expectLit = (label, lights) =>
      expectLight(label, (ray) => shade(material, pointAt(ray), lights));
    await expectLit('at first', [lamp]);
    lamp.entity.position.x = lamp.at[0] = 1;
    Object.assign(lamp.light, { range: Infinity, color: [0, 1, 0] });
    await expectLit('changed', [lamp]);
    lamp.entity.destroy();
    await expectLit('gone', []);
  });

  it.each(Object.entries(LENSES))('miss no light, and list few more: %s', async (_, lens) => {
    const { place, world } = await stageOnMock();
    const random = seeded(11);
    const spheres = Array.from({ length: 2000 }, () => {
      const sphere = { at: around(random, 20), range: random(0.3, 3) };
      place(new PointLight({ range: sphere.range }), sphere.at);
      return sphere;
    });
    const camera = new Camera(lens);
    const [view, lights, clusters] = [new View(), new VisibleLights(world), new LightClusters()];
    view.aim(new WorldPose().read(place(camera, EYE, TARGET)), camera.lensFor(1));
    lights.gather(view.frustum);
    const words = LightClusters.wordsFor(lights);
    const masks = new Int32Array(3 * CUTS * words);
    clusters.write(view, lights, masks, 0);

    const rayAt = raysOf(camera, EYE, TARGET, 1, 1);
    const POINTS = 600;
    let [reaching, listed] = [0, 0];
    for (let point = 0; point < POINTS; point++) {
      const [x, y, depth] = [random(0, 1), random(0, 1), 0.1 + random(0, 4.5) ** 2];
      const position = along(rayAt(x, y), depth);
      const slice = Math.sqrt(Math.max(depth - clusters.nearest, 0) * clusters.depthScale);
      const starts = [x, 1 - y, slice].map(
        (share, axis) => (axis * CUTS + Math.min(Math.floor(share * CUTS), CUTS - 1)) * words,
      );
      const found = [];
      for (let light = 0; light < lights.count; light++) {
        if (!starts.every((start) => masks[start + (light >> 5)] & (1 << light))) continue;
        found.push(lights.rows[light * 16]);
      }
      const near = spheres.filter(({ at, range }) => Math.hypot(...sub(at, position)) < range);
      expect(found).toEqual(expect.arrayContaining(near.map(({ at }) => Math.fround(at[0]))));
      reaching += near.length;
      listed += found.length;
    }
    expect(reaching).toBeGreaterThan(POINTS / 4);
    expect((listed - reaching) / POINTS).toBeLessThan(lights.count / 60);
  });
});
