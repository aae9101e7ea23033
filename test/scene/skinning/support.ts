import { Mesh, MeshInstance, Skin } from 'mortise';
import { createCylinder, deformMesh } from 'mortise/geometry';
import { mat4 } from 'wgpu-matrix';

/** A tube from y = 0 to 2 in `count` rings of bones, each vertex following up to four. */
export function limb(count = 4) {
  const pieces = Array.from({ length: 10 }, () =>
    createCylinder({ radius: 0.25, height: 0.2, segments: 8 }),
  );
  const each = pieces[0].attributes.position.length / 3;
  const gather = (valuesOf) =>
    Float32Array.from(pieces.flatMap((piece, index) => [...valuesOf(piece.attributes, index)]));
  const position = gather(({ position }, piece) =>
    position.map((x, at) => (at % 3 === 1 ? x + 0.1 + piece * 0.2 : x)),
  );
  const heights = position.filter((_, at) => at % 3 === 1);
  const nearest = (y) => Math.min(Math.floor((y / 2) * count + 1e-3), count - 1);
  return {
    attributes: {
      position,
      normal: gather(({ normal }) => normal),
      uv0: gather(({ uv0 }) => uv0),
      joints: Float32Array.from(
        [...heights].flatMap((y) => [0, 1, 2, 3].map((back) => Math.max(nearest(y) - back, 0))),
      ),
      weights: Float32Array.from([...heights].flatMap(() => [0.5, 0.25, 0.15, 0.1])),
    },
    indices: Uint16Array.from(
      pieces.flatMap(({ indices }, piece) => [...indices].map((index) => index + piece * each)),
    ),
  };
}

/** The limb under a root, with a chain of bones that bends by `bend` radians in all. */
export function rigged(world, mesh: Mesh, material, count = 4) {
  const root = world.create('root');
  const bones = [];
  for (let index = 0; index < count; index++) {
    const bone = world.create(`bone ${index}`);
    bone.parent = bones.at(-1) ?? root;
    bone.position.y = index ? 2 / count : 0;
    bones.push(bone);
  }
  const inverses = bones.map((_, index) => mat4.translation([0, (-2 * index) / count, 0]));
  const body = world.create('body');
  body.parent = root;
  body.add(new MeshInstance(mesh, material));
  body.add(
    new Skin(
      bones,
      inverses.flatMap((matrix) => [...matrix]),
    ),
  );
  /** By the entities' world matrices, which the skin itself does not use. */
  const palette = () =>
    bones.flatMap((bone, index) => [
      ...mat4.multiply(bone.getWorldMatrix(new Float32Array(16)), inverses[index]),
    ]);
  return {
    root,
    body,
    bones,
    palette,
    bend: (angle) =>
      bones.forEach((bone) => bone.rotation.setAxisAngle({ x: 0.3, y: 0.2, z: 1 }, angle / count)),
    /** The mesh in world space, from the CPU. */
    posed: (options = {}) => deformMesh(mesh.data, { bones: palette(), ...options }),
  };
}
