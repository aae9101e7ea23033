import {
  shConeLight,
  shDirectionalLight,
  shHemisphereLight,
  shSphereLight,
  shWindow,
} from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { basisAt, channelsOf, dot, expectNear, ORDERS, projectLight, unit } from './reference.js';

const invalid = (text) => failure('invalid-argument', text);
const way = [2, -3, 6];
const direction = unit(way);
const tint = { color: [1, 0.5, 0.25], intensity: 2 };
const tinted = [2, 1, 0.5];

/** What a white surface that faces along `direction` sends out. */
function facing(light) {
  const order = Math.sqrt(light.length / 3);
  const cosine = (from) => [dot(from, direction) / Math.PI];
  const transfer = projectLight(order, cosine, direction, Math.PI / 2);
  return channelsOf(light).map((channel) => dot(channel, transfer));
}

describe('lights', () => {
  it("has D3DX's directional light, for a direction that is not of length 1", () => {
    const light = shDirectionalLight({ order: 2, direction: [1.1, 1.2, 2.76], intensity: 1.7 });
    for (const part of channelsOf(light)) {
      expectNear(part, [2.008781, -4.175174, 9.6029, -3.827243]);
    }
  });

  it.each(ORDERS)(
    'gives a facing surface the colour of a directional light at order %i',
    (order) => {
      const out = new Float32Array(3 * order * order).fill(9);
      expect(shDirectionalLight({ order, direction, ...tint }, out)).toBe(out);
      expectNear(facing(out), tinted);
    },
  );

  it.each([1e-6, 0.3, Math.PI / 2, 2, Math.PI])('integrates a cone of %f radians', (angle) => {
    const share = Math.sin(Math.min(angle, Math.PI / 2)) ** 2;
    const expected = projectLight(6, () => tinted.map((part) => part / share), way, angle);
    const light = shConeLight({ order: 6, direction: way, angle, ...tint });
    expectNear(light, expected, 1e-4);
    expect(Math.abs(facing(light)[1] - 1)).toBeLessThan(0.035);
  });

  it('lets a cone close to nothing', () => {
    const cone = (angle) => shConeLight({ order: 4, direction, angle });
    expectNear(cone(0), cone(1e-4));
  });

  it('integrates a sphere, from outside, inside and its centre', () => {
    const sphere = (position, radius) => shSphereLight({ order: 6, position, radius, ...tint });
    expectNear(
      sphere(way, 3.5),
      projectLight(6, () => tinted, way, Math.PI / 6),
    );
    expectNear(
      sphere(way, 8),
      projectLight(6, () => tinted, way, Math.PI / 2),
    );
    expectNear(
      sphere([0, 0, 0], 1),
      projectLight(6, () => [1, 0.5, 0.25]),
    );
  });

  it('integrates a sky that blends from top to bottom', () => {
    const [top, bottom] = [
      [0.2, 0.5, 1],
      [0.3, 0.1, 0],
    ];
    const colorAt = (from) =>
      top.map((part, at) => part + bottom[at] + (part - bottom[at]) * dot(from, direction));
    const light = shHemisphereLight({ order: 3, direction: way, top, bottom, intensity: 2 });
    expectNear(light, projectLight(3, colorAt));
    const plain = projectLight(2, ([, y]) => new Array(3).fill((1 + y) / 2));
    expectNear(shHemisphereLight({ order: 2 }), plain);
  });

  it('says what is wrong with a light', () => {
    const good = { order: 3, direction };
    const faults = [
      [() => shDirectionalLight({ ...good, order: 7 }), 'from 2 to 6'],
      [() => shDirectionalLight({ order: 3 }), 'The direction of shDirectionalLight'],
      [() => shDirectionalLight({ ...good, color: 0xff0000 }), 'colour'],
      [() => shDirectionalLight({ ...good, intensity: NaN }), 'intensity'],
      [() => shDirectionalLight(good, new Float32Array(9)), 'must be 27'],
      [() => shConeLight({ ...good, angle: 30 }), 'radians'],
      [() => shConeLight({ order: 3, direction: [0, 0, 0], angle: 1 }), 'longer than 0'],
      [() => shSphereLight({ order: 3, position: way, radius: -1 }), 'radius'],
      [() => shHemisphereLight({ order: 3, bottom: [1] }), 'colour'],
    ];
    for (const [make, text] of faults) expect(make).toThrow(invalid(text));
    expect(() => shConeLight({ ...good, radius: 1 })).toThrow(failure('unknown-name', 'angle'));
  });
});

describe('shWindow', () => {
  it('fades each band of each channel', () => {
    const gains = [1, 0.75, 0.75, 0.75, 0.25, 0.25, 0.25, 0.25, 0.25];
    expectNear(shWindow(new Float32Array(27).fill(1)), [...gains, ...gains, ...gains]);
    expectNear(shWindow(new Float32Array(9).fill(2), { width: 1 }), [2, 0, 0, 0, 0, 0, 0, 0, 0]);
    expect(() => shWindow(gains, { width: 0 })).toThrow(invalid('above 0'));
  });

  it('takes most of the ringing out of a sun', () => {
    const sun = shDirectionalLight({ order: 6, direction: [0, 0, 1] }).slice(0, 36);
    const ways = Array.from({ length: 64 }, (_, at) => [Math.sin(at / 20), 0, Math.cos(at / 20)]);
    const darkest = (light) => Math.min(...ways.map((from) => dot(light, basisAt(6, from))));
    expect(darkest(sun)).toBeLessThan(-1);
    expect(darkest(shWindow(sun))).toBeGreaterThan(darkest(sun) / 10);
  });
});
