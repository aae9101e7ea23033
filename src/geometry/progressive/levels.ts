import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { narrowestIndices } from '../narrowest-indices.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import {
  ancestorsAt,
  invert,
  select,
  selectMesh,
  type CollapseSequence,
} from './collapse-sequence.js';

/** The finest detail with at most so many faces, or vertices; failing that, the coarsest. */
export type Detail =
  | { readonly faces: number; readonly vertices?: undefined }
  | { readonly vertices: number; readonly faces?: undefined };

export function checkCount(name: string, count: number): void {
  if (typeof count !== 'number' || !(count >= 0)) {
    throw invalidArgument(
      name,
      'a number, 0 or more',
      typeof count === 'string' ? `"${String(count)}"` : count,
    );
  }
}

export function checkDetail(detail: Detail | undefined): void {
  if ((detail?.faces === undefined) === (detail?.vertices === undefined)) {
    const message = 'A detail needs either faces or vertices, such as { faces: 500 }.';
    throw new MortiseError('invalid-argument', message);
  }
  if (detail?.faces !== undefined) checkCount('faces', detail.faces);
  if (detail?.vertices !== undefined) checkCount('vertices', detail.vertices);
}

export function levelOf(sequence: CollapseSequence, detail: Detail): number {
  checkDetail(detail);
  return detail.faces === undefined
    ? levelWithin(sequence.vertexCounts, detail.vertices)
    : levelWithin(sequence.faceCounts, detail.faces);
}

/** The first level whose count is at most `most`, or else the last. */
export function levelWithin(counts: Uint32Array, most: number): number {
  let low = 0;
  let high = counts.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (counts[middle] <= most) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first `count` places of a remap, in the order of the source mesh. */
export function sourceOrder(remap: Uint32Array, count: number): Uint32Array {
  const keys = new BigUint64Array(count);
  const halves = new Uint32Array(keys.buffer);
  for (let at = 0; at < count; at++) {
    halves[at * 2] = at;
    halves[at * 2 + 1] = remap[at];
  }
  keys.sort();
  const order = new Uint32Array(count);
  for (let at = 0; at < count; at++) order[at] = halves[at * 2];
  return order;
}

/** One level, with its faces and vertices in the order of the source mesh. */
export function meshAt(sequence: CollapseSequence, level: number): RemappedMesh {
  const faces = sourceOrder(sequence.faceRemap, sequence.faceCounts[level]);
  const vertices = sourceOrder(sequence.vertexRemap, sequence.vertexCounts[level]);
  const numbers = select(invert(vertices), ancestorsAt(sequence, level));
  const mesh = selectMesh(sequence.mesh, faces, vertices, numbers);
  return {
    mesh: level ? { ...mesh, indices: narrowestIndices(mesh.indices, vertices.length) } : mesh,
    faceRemap: select(sequence.faceRemap, faces),
    vertexRemap: select(sequence.vertexRemap, vertices),
  };
}
