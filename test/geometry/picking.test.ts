import {
  classifyBox,
  classifySphere,
  frustumFromMatrix,
  frustumFromRectangle,
  intersectPlane,
  project,
  projectionMatrix,
  screenRay,
  unproject,
  type Lens,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { mat4d, quatd, vec3d } from 'wgpu-matrix';
import { failure } from '../support/errors.js';
import { expectNear, randomNumbers } from './support.js';

const edges = { left: -0.2, right: 0.7, bottom: -0.5, top: 0.1, near: 0.5, far: 20 };
const lenses = (['right', 'left'] as const).flatMap((handedness): Lens[] => [
  { kind: 'perspective', fovY: 1, aspect: 1.5, near: 0.5, far: 20, handedness },
  { kind: 'orthographic', width: 6, height: 4, near: -2, far: 20, handedness },
  { kind: 'perspective-off-center', ...edges, handedness },
  { kind: 'orthographic-off-center', ...edges, handedness },
]);
const viewport = { x: 30, y: 10, width: 600, height: 400 };
const pose = { position: [3, -2, 7], rotation: quatd.fromEuler(0.3, -1.1, 0.6, 'xyz'), viewport };
const view = mat4d.inverse(mat4d.setTranslation(mat4d.fromQuat(pose.rotation), pose.position));

describe.each(lenses)('a $handedness-handed $kind camera', (lens) => {
  const camera = { ...pose, lens };
  const matrices = { view, viewport, projection: projectionMatrix(lens, new Float64Array(16)) };

  it('casts a ray that stays on its pixel from the near plane to the far one', () => {
    const { origin, direction, maxDistance } = screenRay({ x: 100, y: 333 }, camera);
    expectNear(project(origin, matrices), [100, 333, 0], 1e-9);
    expectNear(
      project(vec3d.addScaled(origin, direction, maxDistance), matrices),
      [100, 333, 1],
      1e-9,
    );
    expect(vec3d.length(direction)).toBeCloseTo(1, 12);
  });

  it('has one frustum, whether from its matrix or its whole viewport', () => {
    expectNear(
      frustumFromRectangle(viewport, camera),
      frustumFromMatrix(mat4d.multiply(matrices.projection, view)),
      1e-9,
    );
  });

  it('selects the points in a rectangle that was dragged backwards', () => {
    const frustum = frustumFromRectangle({ x: 400, y: 300, width: -300, height: -200 }, camera);
    const { next } = randomNumbers();
    for (let count = 0; count < 100; count++) {
      const [x, y, depth] = [250 + next() * 200, 200 + next() * 150, 0.5 + next() * 0.7];
      const inside = Math.abs(x - 250) < 150 && Math.abs(y - 200) < 100 && depth > 0 && depth < 1;
      const center = unproject([x, y, depth], matrices);
      expect(classifySphere(frustum, { center, radius: 0 })).toBe(inside ? 'inside' : 'outside');
    }
  });
});

describe('screenRay', () => {
  it.each([0.05, 0.6])('is exact and monotonic 10 km out, looking down by %d', (pitch) => {
    const [width, height, fovY, yaw] = [1920, 1080, 1, 0.7];
    const position = [10_000, 30, -10_000];
    const rotation = quatd.rotateX(quatd.fromAxisAngle([0, 1, 0], yaw), -pitch);
    const lens: Lens = { kind: 'perspective', fovY, aspect: width / height, near: 0.1, far: 1e5 };
    const camera = { position, rotation, lens, viewport: { width, height } };
    const picked = (x, y) => {
      const ray = screenRay({ x, y }, camera);
      return vec3d.addScaled(
        ray.origin,
        ray.direction,
        intersectPlane(ray, { point: [0, 0, 0], normal: [0, 1, 0] }),
      );
    };
    // By angles alone, with no quaternion or matrix.
    const exact = (x, y) => {
      const focal = height / 2 / Math.tan(fovY / 2);
      const dip = pitch + Math.atan((y - height / 2) / focal);
      const ahead = position[1] / Math.tan(dip);
      const aside =
        ((position[1] / Math.sin(dip)) * (x - width / 2)) / Math.hypot(focal, y - height / 2);
      const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
      return [position[0] + aside * cos - ahead * sin, 0, position[2] - aside * sin - ahead * cos];
    };
    for (const [stepX, stepY, steps] of [
      [1, 0, width],
      [0, 1, 550],
    ]) {
      let worst = 0;
      let leastProgress = Infinity;
      for (let step = 0; step < steps; step++) {
        const [x, y] = stepX ? [step, 700] : [123, 530 + step];
        const pixel = vec3d.sub(exact(x + stepX, y + stepY), exact(x, y));
        const moved = vec3d.sub(picked(x + stepX, y + stepY), picked(x, y));
        worst = Math.max(worst, vec3d.distance(picked(x, y), exact(x, y)) / vec3d.length(pixel));
        leastProgress = Math.min(leastProgress, vec3d.dot(moved, pixel) / vec3d.dot(pixel, pixel));
      }
      expect(worst).toBeLessThan(1e-6);
      expect(leastProgress).toBeGreaterThan(0.999);
    }
  });

  it('refuses a rotation that is none and a viewport with no size', () => {
    const cast = (change) => () =>
      screenRay({ x: 0, y: 0 }, { ...pose, lens: lenses[0], ...change });
    expect(cast({ rotation: [0, 0, 0, 0] })).toThrow(failure('invalid-argument', 'rotation'));
    expect(cast({ viewport: { width: 0, height: 1 } })).toThrow(failure('invalid-argument', '0×1'));
  });
});

describe('a frustum with no far plane', () => {
  const lens: Lens = { kind: 'perspective', fovY: Math.PI / 2, aspect: 1, near: 1, far: Infinity };
  const frustums = [
    frustumFromMatrix(projectionMatrix(lens)),
    frustumFromRectangle(viewport, { position: [0, 0, 0], rotation: [0, 0, 0, 1], lens, viewport }),
  ];

  it.each([
    [0, -1e12, 'inside'],
    [8, -10, 'inside'],
    [10, -10, 'crossing'],
    [0, -1, 'crossing'],
    [12, -10, 'outside'],
    [0, 10, 'outside'],
  ])('finds that a shape at x %d, z %d is %s', (x, z, expected) => {
    for (const frustum of frustums) {
      expect(classifySphere(frustum, { center: [x, 0, z], radius: 0.5 })).toBe(expected);
      expect(
        classifyBox(frustum, { min: [x - 0.5, -0.5, z - 0.5], max: [x + 0.5, 0.5, z + 0.5] }),
      ).toBe(expected);
    }
  });
});
