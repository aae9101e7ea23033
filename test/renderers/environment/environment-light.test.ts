import { CubeTextures, PbrEffect } from 'mortise';
import { describe, expect, it } from 'vitest';
import { decodeHdr } from '../../../src/formats/hdr/decode-hdr.js';
import { add, cross, dot, scale, sub, unit } from '../../effects/pbr/reference.js';
import { darkRoom, pointOn } from '../../effects/pbr/rig.js';
import { describeCorpus } from '../../support/corpus.js';
import { everyPixel } from '../../support/pictures.js';
import { toLinear } from '../../support/srgb.js';
import { glossy, lampsOf, matt, panoramaOf, white } from './brute-force.js';

const SIDE = 10;
const FLAT = { projection: 'orthographic' };

/** Normals as on a ball, out to some 65° from a camera that looks along −Z. */
function onBall(ray, x, y) {
  const [across, up] = [(x - 4.5) / 7, (4.5 - y) / 7];
  return pointOn(ray, 1, [across, up, Math.sqrt(1 - across * across - up * up)]);
}
const headOn = (ray) => pointOn(ray, 1);

async function studio(side = SIDE) {
  const room = await darkRoom(side);
  const material = new PbrEffect();
  room.environment.intensity = 1;
  return {
    ...room,
    material,
    cubes: room.engine.get(CubeTextures),
    /** Each row is a metallic and a roughness, and the worst and the mean error in sRGB bytes. */
    async expectWhite(lamps, pointAt, rows) {
      room.swatches(pointAt, material);
      for (const [metallic, roughness, worst, mean] of rows) {
        Object.assign(material, { metallic, roughness });
        const found = await room.errors((...pixel) => {
          const { normal, toViewer } = pointAt(...pixel);
          return scale(
            white(lamps, normal, toViewer, roughness, metallic),
            room.environment.intensity,
          );
        });
        const label = `${pointAt.name}, metallic ${metallic}, roughness ${roughness} ${found.where}`;
        expect.soft(found.worst, label).toBeLessThan(worst);
        expect.soft(found.mean, label).toBeLessThan(mean);
      }
    },
  };
}

describe("the environment's light", () => {
  it('is all given back by a white surface, and by a coloured one as GGX says', async () => {
    const { look, swatches, material, environment, cubes, expectLight } = await studio();
    const even = panoramaOf(() => [1, 1, 1], 128);
    Object.assign(environment, { map: cubes.fromPanorama(even), intensity: 0.6 });
    const tilted = (ray, x) => pointOn(ray, 1, [Math.sin(x * 0.172), 0, Math.cos(x * 0.172)]);
    look(FLAT);
    swatches(tilted, material);
    for (const metallic of [0, 0.5, 1]) {
      for (const roughness of [0, 0.1, 0.25, 0.5, 0.75, 1]) {
        Object.assign(material, { metallic, roughness });
        await expectLight(`furnace ${metallic} ${roughness}`, () => [0.6, 0.6, 0.6]);
      }
    }

    const lamps = lampsOf(even);
    for (const roughness of [0.4, 0.7, 1]) {
      Object.assign(material, { baseColor: [0, 0, 0], metallic: 0, roughness });
      const once = (ray, x, y) =>
        y === 0 &&
        x < 9 &&
        scale(glossy(lamps, tilted(ray, x).normal, [0, 0, 1], roughness, 0.04), 0.6);
      // The reference has one bounce, and the rest add up to 5%.
      await expectLight(`black ${roughness}`, once, 3);
    }
    Object.assign(material, { baseColor: [0.9, 0.5, 0.1], metallic: 1, roughness: 0 });
    await expectLight('a mirror', (_, x) =>
      [0.9, 0.5, 0.1].map((f0) => 0.6 * (f0 + (1 - f0) * (1 - Math.cos(x * 0.172)) ** 5)),
    );
  });

  it('is near to brute force, and turns right-handed about +Y', async () => {
    const { look, swatches, material, environment, cubes, expectLight, expectWhite } =
      await studio();
    const lobe = (d, towards, power) => Math.max(dot(d, unit(towards)), 0) ** power;
    const sky = (d) => [
      0.05 + 0.9 * lobe(d, [1, 0.5, 1], 12),
      0.3 + 0.25 * d[1],
      0.05 + 0.9 * lobe(d, [-1, -0.3, 0.4], 4),
    ];
    environment.map = cubes.fromPanorama(panoramaOf(sky, 512));
    const lamps = lampsOf(panoramaOf(sky));
    look({ fovY: 2 });
    // prettier-ignore
    await expectWhite(lamps, headOn, [[0, 1, 2, 1], [1, 0.3, 5, 2.5], [1, 0.6, 2.5, 1.2], [1, 1, 3, 1.5]]);
    look(FLAT);
    // prettier-ignore
    await expectWhite(lamps, onBall, [[0, 0.4, 2, 1], [1, 0.3, 7, 3.5], [1, 0.6, 9, 3], [1, 1, 3, 1.5]]);

    // A quarter turn takes +Z to +X.
    const unturned = ([x, y, z]) => [-z, y, x];
    environment.rotation = Math.PI / 2;
    swatches(onBall, material);
    Object.assign(material, { metallic: 1, roughness: 0 });
    await expectLight('a mirror', (...pixel) => {
      const { normal, toViewer } = onBall(...pixel);
      return sky(unturned(sub(scale(normal, 2 * dot(normal, toViewer)), toViewer)));
    });
    Object.assign(material, { metallic: 0, roughness: 1 });
    await expectLight('matt', (...pixel) => matt(lamps, unturned(onBall(...pixel).normal)), 4);
  });

  it('keeps all of a sun that is too bright for half floats', async () => {
    const { look, environment, cubes, expectWhite } = await studio();
    const night = panoramaOf(() => [0, 0, 0]);
    // On the seam, where the picture wraps around.
    night.data.set([1e6, 5e5, 3e4], 44 * 256 * 4);
    Object.assign(environment, { map: cubes.fromPanorama(night), intensity: 0.004 });
    look({ fovY: 1 }, [0, 0, 0], [1, -0.5, 0]);
    await expectWhite(lampsOf(night), headOn, [[0, 1, 5, 3]]);
    expect(night.data[44 * 256 * 4 + 4]).toBe(0);
  });

  it('comes from a grey studio when there is no map', async () => {
    const { look, swatches, material, picture } = await studio();
    look(FLAT);
    swatches(onBall, material);
    for (const [red, green, blue] of everyPixel(await picture())) {
      expect([green, blue]).toEqual([red, red]);
      expect(toLinear(red)).toBeGreaterThan(0.25);
    }
  });
});

describeCorpus('hdr', (corpus) => {
  it('keeps the energy of a small sun, and spreads it smoothly', async () => {
    const { look, swatches, material, environment, cubes, picture, expectWhite } = await studio();
    const file = 'spiaggia_di_mondello_1k.hdr';
    const lamps = lampsOf(decodeHdr(corpus.read(file)));
    const sun = lamps.reduce((a, b) => (a.power[1] > b.power[1] ? a : b)).l;
    Object.assign(environment, { map: await cubes.load(corpus.path(file)), intensity: 0.1 });
    look({ fovY: 2 }, [0, 0, 0], scale(sun, -1));
    // prettier-ignore
    await expectWhite(lamps, headOn, [[0, 1, 3, 1.5], [1, 0.5, 16, 6], [1, 0.75, 9, 4], [1, 1, 4, 2]]);

    // Each row of pixels walks away from the sun, its own way. A blotch would be a rise.
    const side = unit([-sun[2], 0, sun[0]]);
    const up = cross(side, sun);
    look(FLAT, [0, 0, 0], scale(sun, -1));
    for (const roughness of [1 / 6, 1 / 3, 1 / 2, 2 / 3]) {
      environment.intensity = 2 * roughness ** 4;
      swatches(
        (ray, x, y) => {
          const way = add(scale(side, Math.cos(y * 0.628)), scale(up, Math.sin(y * 0.628)));
          return pointOn(ray, 1, unit(add(sun, scale(way, (x + 3) * 0.17 * roughness ** 2))));
        },
        Object.assign(material, { metallic: 1, roughness }),
      );
      const reds = everyPixel(await picture()).map(([red]) => red);
      const rises = reds.map((red, at) => (at % SIDE ? red - reds[at - 1] : -Infinity));
      expect.soft(Math.max(...rises), `roughness ${roughness}`).toBeLessThan(0);
    }
  });
});
