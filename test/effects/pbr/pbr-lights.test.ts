import { DirectionalLight, PbrEffect, PointLight, SpotLight } from 'mortise';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { scale, shade, unit } from './reference.js';
import { darkRoom, onPlane, pointOn } from './rig.js';

const FACING = [0, 0, 1];
const color = [1, 0.8, 0.6];

async function wall() {
  const room = await darkRoom();
  const material = new PbrEffect({ baseColor: [0.9, 0.5, 0.2] });
  const onWall = (ray) => onPlane(ray, FACING);
  const look = (...view) => {
    room.look(...view);
    room.swatches(onWall, material);
  };
  const expectLit = (label, lights, exposure = 1) =>
    room.expectLight(
      label,
      (ray) => onWall(ray) && scale(shade(material, onWall(ray), lights), exposure),
    );
  return { ...room, look, material, expectLit };
}

describe('PbrEffect under punctual lights', () => {
  it('follows glTF for each kind of light, at every metallic and roughness', async () => {
    const { look, light, material, expectLit } = await wall();
    const spot = { color, intensity: 9, innerAngle: 0.2, outerAngle: 0.7, range: 5 };
    const kinds = {
      directional: () => light(new DirectionalLight({ color, intensity: 2 }), [-1, 0.5, 2]),
      grazing: () => light(new DirectionalLight({ color, intensity: 4 }), [0, 5, 1]),
      point: () => light(new PointLight({ color, intensity: 3, range: 2.5 }), [-0.5, 0.3, 1]),
      endless: () => light(new PointLight({ color, intensity: 3, range: Infinity }), [0, 1, 1]),
      spot: () => light(new SpotLight(spot), [-1, 0.5, 1.5], [0.3, 0, 0]),
    };
    for (const [kind, make] of Object.entries(kinds)) {
      look({}, kind === 'grazing' ? [0, -3, 0.8] : [1, -0.5, 2.5]);
      const placed = make();
      for (const metallic of [0, 0.5, 1]) {
        for (const roughness of [0.1, 0.3, 0.6, 1]) {
          Object.assign(material, { metallic, roughness });
          await expectLit(`${kind}, metallic ${metallic}, roughness ${roughness}`, [placed]);
        }
      }
      placed.entity.destroy();
    }
  });

  it('adds lights up, through any camera, and scales them by the exposure', async () => {
    const { look, light, material, expectLit, swatches, expectLight } = await wall();
    const hard = { intensity: 4, innerAngle: 0.3, outerAngle: 0.3 };
    const lights = [
      light(new DirectionalLight({ color }), [1, 1, 2]),
      light(new DirectionalLight({ color: [0, 0.3, 1] }), [-1, 0, 1]),
      light(new DirectionalLight({ intensity: 9 }), [0, 0, -1]),
      light(new PointLight(), [1, 0, 1]),
      light(new SpotLight(hard), [-1, 0, 2]),
    ];
    lights[4].entity.scale.set(3, 2, 5);
    light(new PointLight({ enabled: false }), [0, 0, 1]);
    look({ projection: 'orthographic', height: 3 }, [1, 1, 3]);
    await expectLit('orthographic', lights);
    look({ handedness: 'left' }, [1, 1, 3]);
    await expectLit('left-handed', lights);
    look({ exposure: 0.3 });
    await expectLit('exposure', lights, 0.3);

    const onBall = (ray, x, y) => pointOn(ray, 2, unit([x - 11.5, 11.5 - y, 9]));
    look({ projection: 'orthographic', height: 3 });
    swatches(onBall, material);
    await expectLight('many normals', (...pixel) => shade(material, onBall(...pixel), lights));
  });

  it('gives a perfect mirror a highlight, and holds factors to 0 to 1', async () => {
    const { look, light, material, picture } = await wall();
    look({ fovY: 0.05 });
    light(new DirectionalLight({ intensity: 0.1 }), [0, 0, 1]);
    Object.assign(material, { metallic: 1, roughness: 0 });
    const mirror = await picture();
    expect(mirror.data[(12 * 24 + 12) * 4]).toBe(255);
    Object.assign(material, { metallic: 3, roughness: -1 });
    expect(await picture()).toEqual(mirror);
  });
});

describe('a light', () => {
  it.each([
    ['color', () => new PointLight({ color: 0xffffff })],
    ['color', () => new PointLight({ color: null })],
    ['color', () => new DirectionalLight({ color: [1, NaN, 1] })],
    ['intensity', () => new DirectionalLight({ intensity: -1 })],
    ['range', () => new PointLight({ range: 0 })],
    ['angles', () => new SpotLight({ outerAngle: 45 })],
    ['angles', () => new SpotLight({ innerAngle: 1, outerAngle: 0.5 })],
  ])('refuses a bad %s', (name, make) => {
    expect(make).toThrow(failure('invalid-argument', name));
  });
});
