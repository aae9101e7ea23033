import { Mesh } from 'mortise';
import { expect } from 'vitest';
import { mat4, quat, vec3 } from 'wgpu-matrix';
import { pixelAt } from '../../support/pictures.js';
import { stageOnDawn } from '../../support/stage.js';
import { add, cross, dot, saturate, sub, times, unit } from './equations.js';

// One slanted triangle in perspective, and a ray tracer that says what each pixel shows of it.

export const SIZE = 32;
export const EYE = [0.3, 0.2, 3];
const FOV = 1;

export const CORNERS = [
  { position: [-1.4, -1.1, 0.5], normal: unit([-0.6, 0.1, 1]), color: [1, 0.5, 0.9, 1] },
  { position: [1.6, -0.9, -0.8], normal: unit([0.9, 0.4, 0.6]), color: [0.4, 1, 0.7, 0.6] },
  { position: [0.1, 1.6, 0], normal: unit([0.2, 0.9, 0.8]), color: [0.8, 0.7, 0.3, 0.8] },
].map((corner, index) => ({
  ...corner,
  uv0: [
    [0.1, 0.9],
    [0.95, 0.7],
    [0.3, 0.05],
  ][index],
  uv1: [
    [0.9, 0.1],
    [0.7, 0.95],
    [0.05, 0.4],
  ][index],
}));

export const ATTRIBUTES = Object.fromEntries(
  Object.keys(CORNERS[0]).map((name) => [name, Float32Array.from(CORNERS.flatMap((c) => c[name]))]),
);

function worldCorners({ scale = [1, 1, 1], turn = 0 }, corners) {
  const world = mat4.scale(mat4.rotationY(turn), scale);
  const forNormals = mat4.transpose(mat4.inverse(world));
  return corners.map((corner) => ({
    ...corner,
    position: [...vec3.transformMat4(corner.position, world)],
    normal: unit([...vec3.transformMat4Upper3x3(corner.normal, forNormals)]),
  }));
}

/** The corners' weights where a pixel's ray meets their plane. */
function weightsAt(corners, x, y) {
  const across = (pixel) => (((pixel + 0.5) / SIZE) * 2 - 1) * Math.tan(FOV / 2);
  const ray = [across(x), -across(y), -1];
  const spokes = corners.map(({ position }) => sub(position, EYE));
  const volumes = [0, 1, 2].map((i) => dot(ray, cross(spokes[(i + 1) % 3], spokes[(i + 2) % 3])));
  return times(volumes, 1 / dot(volumes, [1, 1, 1]));
}

/** `blend` works something out at each corner, and interpolates it. */
function pointAt(corners, x, y) {
  const weights = weightsAt(corners, x, y);
  const blend = (work) => {
    const values = corners.map((corner) => [work(corner)].flat());
    const mixed = values[0].map((_, i) =>
      dot(
        weights,
        values.map((value) => value[i]),
      ),
    );
    return mixed.length === 1 ? mixed[0] : mixed;
  };
  const inside = Math.min(...weights) > 0.03;
  const names = Object.keys(corners[0]);
  return { blend, inside, ...Object.fromEntries(names.map((n) => [n, blend((c) => c[n])])) };
}

export async function triangleOnDawn(game = {}) {
  const stage = await stageOnDawn({ width: SIZE, height: SIZE }, game);
  stage.surface.background = { color: 0, alpha: 0 };
  const camera = stage.camera({ fovY: FOV }, EYE, add(EYE, [0, 0, -1]));
  const mesh = new Mesh({ attributes: ATTRIBUTES });

  /** Draws the triangle, and compares its pixels with `shade`, which gives RGBA from 0 to 1. */
  async function expectShading(label, material, shade, options = {}) {
    const { scale = [1, 1, 1], turn = 0, tint, tolerance = 1.5, read = stage.picture } = options;
    const entity = stage.show(options.mesh ?? mesh, material, [0, 0, 0], { tint });
    entity.scale.set(...scale);
    entity.rotation.set(...quat.fromAxisAngle([0, 1, 0], turn));
    const picture = await read();
    entity.destroy();

    const corners = worldCorners(options, options.corners ?? CORNERS);
    let compared = 0;
    let worst = { error: 0 };
    for (let y = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++) {
        const point = pointAt(corners, x, y);
        const next = () => [pointAt(corners, x + 1, y), pointAt(corners, x, y + 1)];
        const expected = point.inside && shade({ ...point, next })?.map((v) => saturate(v) * 255);
        if (!expected) continue;
        compared++;
        const actual = pixelAt(picture, x, y);
        const errors = actual.map((byte, i) => Math.abs(byte - expected[i]));
        const error = Math.max(...errors);
        if (error > worst.error || Number.isNaN(error)) worst = { error, x, y, actual, expected };
      }
    }
    expect(compared, label).toBeGreaterThan(60);
    expect.soft(worst.error, `${label}: ${JSON.stringify(worst)}`).toBeLessThanOrEqual(tolerance);
  }
  return { ...stage, cameraEntity: camera, expectShading };
}
