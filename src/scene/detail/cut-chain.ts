import { measureStray } from '../../geometry/measure-stray.js';
import { Mesh } from '../../geometry/mesh.js';
import { gatherVertices } from '../../geometry/remap-mesh.js';
import { createProgressiveMesh } from '../../geometry/progressive/create-progressive-mesh.js';
import type { ProgressiveMesh } from '../../geometry/progressive/progressive-mesh.js';
import type { WeightOptions } from '../../geometry/progressive/simplify-options.js';
import { DetailChain } from './detail-chain.js';

export interface CutOptions extends WeightOptions {
  readonly ratio: number;
  readonly minFaces: number;
}

/** Each error is at least this many times the last, so that a morph has a distance to happen in... */
const LEAST_GROWTH = 1.3;
/** ...and at least this share of the mesh's size, since a flat mesh loses faces with none. */
const LEAST_ERROR = 1e-4;
/** A level that keeps more of the last one's faces than this is not worth a draw. */
const MOST_KEPT = 0.9;

/** Simplifies a mesh, and keeps some of its details as levels that each morph into the next. */
export function cutChain(mesh: Mesh, { ratio, ...options }: CutOptions): DetailChain {
  const { data, bounds, label, margin } = mesh;
  const whole = new DetailChain([{ mesh, error: 0 }]);
  if ((data.topology ?? 'triangles') !== 'triangles') return whole;
  const progressive = createProgressiveMesh(data, options);
  const details = faceCounts(progressive, ratio).map((faces) => ({ faces }));
  if (details.length === 1) return whole;

  const meshes = details.map((detail) => progressive.toMesh(detail).mesh);
  const size = Math.hypot(...bounds.max.map((most, axis) => most - bounds.min[axis])) || 1;
  let error = 0;
  const levels = meshes.map((level, index) => {
    if (index > 0) {
      const ancestors = progressive.vertexHistory(details[0], details[index]);
      // The simplifier's own figure is a mean, which a silhouette can exceed.
      const stray = measureStray(meshes[0].attributes.position, level, ancestors);
      const estimate = progressive.errorAt(details[index]);
      error = Math.max(stray, estimate, error * LEAST_GROWTH, size * LEAST_ERROR);
    }
    // The last morphs into itself, so that all have one layout and share a pipeline.
    const next = Math.min(index + 1, meshes.length - 1);
    const history = progressive.vertexHistory(details[index], details[next]);
    return {
      mesh: new Mesh(level, { label: `${label}, level ${index}`, margin }),
      error,
      morphTo: gatherVertices(meshes[next].attributes, history),
    };
  });
  return new DetailChain(levels, mesh);
}

function faceCounts(progressive: ProgressiveMesh, ratio: number): number[] {
  const counts = [progressive.maxFaces];
  while (progressive.faceCount > progressive.minFaces) {
    const before = progressive.faceCount;
    progressive.setFaceCount(Math.floor(before * ratio));
    if (progressive.faceCount <= before * MOST_KEPT) counts.push(progressive.faceCount);
  }
  return counts;
}
