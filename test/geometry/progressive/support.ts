import fc from 'fast-check';
import {
  createBox,
  createCapsule,
  createCylinder,
  createIcosphere,
  createPlane,
  createSphere,
  createTorus,
  generateNormals,
  type MeshData,
} from 'mortise/geometry';
import { Vector3 } from 'three';

export const faceCountOf = (mesh: MeshData) => mesh.indices.length / 3;
export const vertexCountOf = (mesh: MeshData) => mesh.attributes.position.length / 3;

export function bare({ attributes: { position }, indices }: MeshData): MeshData {
  return { attributes: { position }, indices };
}

export function valuesAt(mesh: MeshData, name: string, vertex: number): number[] {
  const values = mesh.attributes[name] ?? new Float32Array();
  const size = values.length / vertexCountOf(mesh);
  return [...values.subarray(vertex * size, (vertex + 1) * size)];
}

export function facesOf({ indices }: MeshData): number[][] {
  return Array.from({ length: indices.length / 3 }, (_, face) => [
    ...indices.subarray(face * 3, face * 3 + 3),
  ]);
}

/** Three vertices of its own for each face. */
export function soupOf(mesh: MeshData): MeshData {
  const entries = Object.keys(mesh.attributes).map((name) => [
    name,
    new Float32Array([...mesh.indices].flatMap((vertex) => valuesAt(mesh, name, vertex))),
  ]);
  const indices = Uint32Array.from(mesh.indices, (_, corner) => corner);
  return { ...mesh, attributes: Object.fromEntries(entries), indices };
}

/** Of twice the face's area in length. */
export function normalOf(mesh: MeshData, face: number): Vector3 {
  const [a, b, c] = [0, 1, 2].map((corner) =>
    new Vector3().fromArray(mesh.attributes.position, mesh.indices[face * 3 + corner] * 3),
  );
  return b.sub(a).cross(c.sub(a));
}

/** How the faces join, going by position alone. */
export function topologyOf(mesh: MeshData) {
  const names = Array.from({ length: vertexCountOf(mesh) }, (_, vertex) =>
    valuesAt(mesh, 'position', vertex).join(),
  );
  const faces = facesOf(mesh).map((face) => face.map((vertex) => names[vertex]));
  const links = new Map<string, Map<string, string>>();
  let faults = faces.length - new Set(faces.map((face) => face.toSorted().join(' '))).size;
  for (const face of faces) {
    face.forEach((point, corner) => {
      const link = links.get(point) ?? new Map<string, string>();
      if (link.has(face[(corner + 1) % 3]) || point === face[(corner + 1) % 3]) faults++;
      links.set(point, link.set(face[(corner + 1) % 3], face[(corner + 2) % 3]));
    });
  }
  let openEdges = 0;
  for (const link of links.values()) {
    const ends = new Set(link.values());
    const starts = [...link.keys()].filter((point) => !ends.has(point));
    openEdges += starts.length;
    const fan = new Set<string>();
    let at: string | undefined = starts[0] ?? [...link.keys()][0];
    for (; at && link.has(at) && !fan.has(at); at = link.get(at)) fan.add(at);
    if (fan.size !== link.size) faults++;
  }
  return { faults, openEdges, euler: links.size - (faces.length + openEdges) / 2 };
}

/** Moves each position by an amount that depends only on where it is, so that seams stay shut. */
export function roughen(mesh: MeshData, amount: number, seed: number): MeshData {
  const position = mesh.attributes.position.map((value, at, all) => {
    const [x, y, z] = all.subarray(at - (at % 3));
    return value + amount * Math.sin(seed + (at % 3) * 2 + x * 37 + y * 53 + z * 71);
  });
  return { ...mesh, attributes: { ...mesh.attributes, position } };
}

const segments = fc.integer({ min: 4, max: 10 });
const closedShapes = fc.oneof(
  segments.map((count) => createSphere({ segments: count, rings: 6 })),
  segments.map((count) => createTorus({ segments: count, tubeSegments: 6 })),
  segments.map((count) => createCylinder({ segments: count })),
  segments.map((count) => createCapsule({ segments: count, capRings: 3 })),
  fc.constant(createIcosphere({ subdivisions: 1 })),
  fc.constant(createBox()),
);
const dressings = fc.constantFrom<(mesh: MeshData) => MeshData>(
  (mesh) => mesh,
  bare,
  soupOf,
  (mesh) => soupOf(bare(mesh)),
  (mesh) => generateNormals(mesh, { creaseAngle: 0 }),
  (mesh) => generateNormals(bare(mesh), { creaseAngle: 0 }),
  (mesh) => ({
    ...mesh,
    faceMaterials: Uint32Array.from(facesOf(mesh), (_, face) => Math.floor(face / 11) % 3),
  }),
);

function varied(shapes: fc.Arbitrary<MeshData>) {
  return fc
    .tuple(shapes, fc.constantFrom(0, 0.01, 0.05), fc.nat(1000), dressings)
    .map(([mesh, amount, seed, dress]) => dress(roughen(mesh, amount, seed)));
}

export const closedMeshes = varied(closedShapes);
export const openMeshes = varied(
  segments.map((count) => createPlane({ widthSegments: count, depthSegments: 5 })),
);

/** Any faces at all over a few places: repeated, collapsed, crossing, and with strays. */
export const tangles = fc
  .tuple(
    fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1), fc.nat(1)), { minLength: 1, maxLength: 14 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 16 }),
  )
  .map(([vertices, faces]): MeshData => ({
    attributes: {
      position: new Float32Array(vertices.flatMap((vertex) => vertex.slice(0, 3))),
      uv0: new Float32Array(vertices.flatMap((vertex) => [vertex[3], 0])),
    },
    indices: Uint16Array.from(faces.flat(), (vertex) => vertex % vertices.length),
  }));

export const allMeshes = fc.oneof(closedMeshes, openMeshes, tangles);
