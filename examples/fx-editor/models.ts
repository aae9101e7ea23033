import { Mesh } from 'mortise';
import { createSphere, createTorus, generateTangents } from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';

export const MODELS = ['knot', 'sphere'] as const;
export type ModelName = (typeof MODELS)[number];

/** Culling cannot know how far a shader will move a vertex. */
const MARGIN = 100;
const KNOT = { scale: 0.56, thickness: 0.3 };

/** All have the same attributes, so an effect that fits one fits the others. */
export function createModels(): Record<ModelName, Mesh> {
  const meshOf = (label: string, data: MeshData): Mesh =>
    new Mesh(generateTangents(data), { label, margin: MARGIN });
  return {
    knot: meshOf('knot', createKnot()),
    sphere: meshOf('sphere', createSphere({ radius: 1.6, segments: 64, rings: 32 })),
  };
}

/** A torus's triangles and UVs, with its tube led along a trefoil. */
function createKnot(): MeshData {
  const torus = createTorus({ segments: 160, tubeSegments: 16 });
  const uv = torus.attributes.uv0 as Float32Array;
  const position = new Float32Array(torus.attributes.position.length);
  const normal = new Float32Array(position.length);
  for (let vertex = 0; vertex < uv.length / 2; vertex++) {
    const [along, around] = [0, 1].map((at) => uv[vertex * 2 + at] * 2 * Math.PI);
    const { middle, outward, sideways } = frameAt(along);
    for (let axis = 0; axis < 3; axis++) {
      const away = outward[axis] * Math.cos(around) + sideways[axis] * Math.sin(around);
      normal[vertex * 3 + axis] = away;
      position[vertex * 3 + axis] = middle[axis] + away * KNOT.thickness;
    }
  }
  return { ...torus, attributes: { position, normal, uv0: uv } };
}

/** A place on the path, and two directions at right angles to it. */
function frameAt(t: number): Record<'middle' | 'outward' | 'sideways', number[]> {
  const [middle, ahead] = [trefoil(t), trefoil(t + 1e-5)];
  const [x, y, z] = ahead.map((value, axis) => value - middle[axis]);
  const [heading, pitch] = [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))];
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const sideways = [-cos * Math.sin(pitch), -sin * Math.sin(pitch), Math.cos(pitch)];
  return { middle, outward: [-sin, cos, 0], sideways };
}

function trefoil(t: number): number[] {
  const [x, y] = [Math.sin(t) + 2 * Math.sin(2 * t), 2 * Math.cos(2 * t) - Math.cos(t)];
  return [x, -y, Math.sin(3 * t)].map((value) => value * KNOT.scale);
}
