import { Triangle, Vector3 } from 'three';
import type { MeshData } from 'mortise/geometry';
import { buildBinaryTree } from '../../../src/geometry/rays/binary-tree.js';

/** The distance from a point to a mesh. three.js finds the nearest point of each triangle. */
function distanceTo(mesh: MeshData): (point: Vector3) => number {
  const { boxes, nodes, triangles } = buildBinaryTree(mesh);
  const triangle = new Triangle();
  const nearest = new Vector3();
  const toBox = ({ x, y, z }: Vector3, node: number) =>
    Math.max(boxes[node * 6] - x, 0, x - boxes[node * 6 + 3]) ** 2 +
    Math.max(boxes[node * 6 + 1] - y, 0, y - boxes[node * 6 + 4]) ** 2 +
    Math.max(boxes[node * 6 + 2] - z, 0, z - boxes[node * 6 + 5]) ** 2;
  const search = (point: Vector3, node: number, best: number): number => {
    if (toBox(point, node) >= best) return best;
    const link = nodes[node * 2];
    if (nodes[node * 2 + 1] % 4) {
      const near = toBox(point, link) < toBox(point, node + 1) ? link : node + 1;
      return search(point, link + node + 1 - near, search(point, near, best));
    }
    for (let at = link; at < link + nodes[node * 2 + 1] / 4; at++) {
      triangle.a.fromArray(triangles, at * 9);
      triangle.b.fromArray(triangles, at * 9 + 3);
      triangle.c.fromArray(triangles, at * 9 + 6);
      const squared = triangle.closestPointToPoint(point, nearest).distanceToSquared(point);
      if (squared < best) best = squared;
    }
    return best;
  };
  return (point) => Math.sqrt(search(point, 0, Infinity));
}

/** Samples spread evenly by area give the mean and RMS. The maximum also tries every vertex. */
function oneSided(from: MeshData, to: MeshData, samples: number) {
  const distance = distanceTo(to);
  const corner = (at: number) =>
    new Vector3().fromArray(from.attributes.position, from.indices[at] * 3);
  const faces = Array.from(
    { length: from.indices.length / 3 },
    (_, face) => new Triangle(corner(face * 3), corner(face * 3 + 1), corner(face * 3 + 2)),
  );
  const step = faces.reduce((area, face) => area + face.getArea(), 0) / samples;
  const point = new Vector3();
  let [sum, squares, max, area, taken] = [0, 0, 0, 0, 0];
  for (const face of faces) {
    for (area += face.getArea(); (taken + 0.5) * step < area; taken++) {
      let [u, v] = [(taken * 0.7548776662) % 1, (taken * 0.569840291) % 1];
      if (u + v > 1) [u, v] = [1 - u, 1 - v];
      point.copy(face.a).multiplyScalar(1 - u - v);
      const found = distance(point.addScaledVector(face.b, u).addScaledVector(face.c, v));
      sum += found;
      squares += found ** 2;
      max = Math.max(max, found);
    }
  }
  for (const vertex of new Set(from.indices)) {
    max = Math.max(max, distance(point.fromArray(from.attributes.position, vertex * 3)));
  }
  return { mean: sum / taken, meanSquare: squares / taken, max };
}

/** How far two surfaces are from each other, measured both ways. */
export function surfaceDistance(a: MeshData, b: MeshData, samples = 40_000) {
  const [there, back] = [oneSided(a, b, samples), oneSided(b, a, samples)];
  return {
    mean: (there.mean + back.mean) / 2,
    rms: Math.sqrt((there.meanSquare + back.meanSquare) / 2),
    max: Math.max(there.max, back.max),
  };
}
