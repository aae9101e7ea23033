import { lookAt, project, projectionMatrix, unproject, type Lens } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { mat4d } from 'wgpu-matrix';
import { expectNear } from '../geometry/support.js';
import { failure } from '../support/errors.js';

// Literal matrices and points are from Wine's d3dx9 conformance tests, dlls/d3dx9_36/tests/math.c.
const numbers = (text: string) => text.split(/[ /]+/).map(Number);
const perspective = { kind: 'perspective', fovY: 1, aspect: 2, near: 0.1, far: 50 } as const;
const edges = { left: 0.2, right: 0.75, bottom: -2.4, top: 8.7 };
const offCenter = { kind: 'orthographic-off-center', ...edges, near: 9.3, far: -12.6 } as const;

describe('projectionMatrix', () => {
  it.each<[Lens, string]>([
    [
      offCenter,
      '3.6363636 0 0 0 / 0 0.18018018 0 0 / 0 0 0.0456621 0 / -1.7272727 -0.56756757 0.42465753 1',
    ],
    [
      { ...offCenter, handedness: 'left' },
      '3.6363636 0 0 0 / 0 0.18018018 0 0 / 0 0 -0.0456621 0 / -1.7272727 -0.56756757 0.42465753 1',
    ],
    [
      { kind: 'orthographic', width: 2.5, height: 7.4, near: -3.2, far: -9.8 },
      '0.8 0 0 0 / 0 0.27027027 0 0 / 0 0 0.15151515 0 / 0 0 -0.48484848 1',
    ],
    [
      { kind: 'perspective', fovY: 0.2, aspect: 0.75, near: -2.4, far: 8.7 },
      '13.288858 0 0 0 / 0 9.9666444 0 0 / 0 0 -0.78378378 -1 / 0 0 1.8810811 0',
    ],
  ])('matches D3DX for %j', (lens, expected) => {
    expectNear(projectionMatrix(lens), numbers(expected));
  });

  it.each([50, Infinity])(
    'matches wgpu-matrix with far at %d, and overwrites all of out',
    (far) => {
      const out = new Float64Array(16).fill(7);
      expect(projectionMatrix({ ...perspective, far }, out)).toBe(out);
      expectNear(out, mat4d.perspective(1, 2, 0.1, far), 1e-12);
      const lens = {
        kind: 'perspective-off-center',
        ...edges,
        near: 2,
        far: Math.min(far, 1e15),
      } as const;
      const expected = mat4d.frustum(0.2, 0.75, -2.4, 8.7, 2, lens.far);
      expectNear(projectionMatrix({ ...lens, far }), expected);
      expectNear(
        projectionMatrix({ ...lens, far, handedness: 'left' }),
        mat4d.scale(expected, [1, 1, -1]),
      );
    },
  );

  it.each([
    ['near plane must be away from the eye', { ...perspective, near: 0 }],
    ['apart from its near plane', { ...perspective, far: 0.1 }],
    ['fovY', { ...perspective, fovY: 60 }],
    ['aspect', { ...perspective, aspect: NaN }],
    ['right − left', { ...offCenter, right: 0.2 }],
    ['far plane must be finite', { ...offCenter, far: Infinity }],
    ['kind', { ...perspective, kind: 'fisheye' }],
  ])('refuses a lens, saying "%s"', (text, lens) => {
    expect(() => projectionMatrix(lens as Lens)).toThrow(failure('invalid-argument', text));
  });
});

describe('lookAt', () => {
  const options = { eye: [8, -5, 5.75], target: [-2, 13, -9], up: [1, -3, 7] };

  it('matches D3DX, and turns half way round for the left hand', () => {
    const expected = numbers(
      '0.82246518 -0.40948939 0.39480308 0 / 0.55585691 0.43128574 -0.7106455 0 / 0.12072885 0.80393475 0.58233452 0 / -4.4946337 0.80971903 -10.060076 1',
    );
    expectNear(lookAt(options), expected);
    expectNear(
      lookAt({ ...options, handedness: 'left' }),
      mat4d.multiply(mat4d.rotationY(Math.PI), expected),
    );
  });

  it('refuses a view that has no direction or no up', () => {
    expect(() => lookAt({ ...options, target: options.eye })).toThrow(
      failure('invalid-argument', 'apart'),
    );
    expect(() => lookAt({ eye: [0, 5, 0], target: [0, 0, 0] })).toThrow(
      failure('invalid-argument', 'straight down'),
    );
  });
});

describe('project and unproject', () => {
  const options = {
    world: numbers('21 2 3 4 / 5 23 7 8 / -8 -7 25 -5 / -4 -3 -2 27'),
    view: numbers('10 5 7 8 / 11 20 16 33 / 19 -21 30 43 / 2 3 -4 -40'),
    projection: projectionMatrix({
      kind: 'perspective',
      fovY: Math.PI / 4,
      aspect: 20 / 17,
      near: 1,
      far: 1000,
      handedness: 'left',
    }),
    viewport: { x: 10, y: 5, width: 800, height: 680, minDepth: 0.2, maxDepth: 0.9 },
  };

  it('match D3DX', () => {
    expectNear(project([9, 6, 2], options), [1135.721924, 147.086914, 0.153412]);
    expectNear(unproject([9, 6, 2], options), [-2.913411, 1.593215, 0.380724]);
  });

  it('undo each other, in place', () => {
    const point = [9, 6, 2];
    unproject(project(point, options, point), options, point);
    expectNear(point, [9, 6, 2], 1e-9);
  });

  it('name a matrix that has no inverse', () => {
    expect(() => unproject([0, 0, 0], { ...options, world: mat4d.scaling([1, 0, 1]) })).toThrow(
      failure('invalid-argument', 'world matrix'),
    );
  });
});
