// Apart from scene.js, because Node loads that file and cannot load Mortise's source.
import {
  createBox,
  createCapsule,
  createCone,
  createCylinder,
  createIcosphere,
  createSphere,
  createTorus,
} from 'mortise/geometry';

const makers = [
  (size) => createBox({ width: size, height: size, depth: size }),
  (size) => createBox({ width: size * 1.5, height: size / 4, depth: size / 2 }),
  (size) => createCone({ radius: size / 2, height: size, segments: 8 }),
  (size) => createCylinder({ radius: size / 2, height: size, segments: 8 }),
  (size) => createIcosphere({ radius: size / 2, subdivisions: 0 }),
  (size) => createSphere({ radius: size / 2, segments: 8, rings: 4 }),
  (size) => createCapsule({ radius: size / 4, segments: 6, capRings: 2 }),
  (size) => createTorus({ radius: size / 2, segments: 8, tubeSegments: 6 }),
];

export const shapeCount = makers.length;

/** A low-poly `MeshData` about `size` metres across, with only positions and normals. */
export function createShape(kind, size = 1) {
  const { attributes, indices } = makers[kind](size);
  return { attributes: { position: attributes.position, normal: attributes.normal }, indices };
}

/** One of each kind. An object's `shape` is an index into these. */
export const createShapes = () => makers.map((_, kind) => createShape(kind));
