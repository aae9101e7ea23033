import type { MeshData } from '../../geometry/mesh-data.js';
import {
  COARSER_VERTEX,
  countMorphTargets,
  isMorphAttribute,
  morphAttribute,
  MORPHED,
} from '../../geometry/morph-targets.js';

/** How a mesh's attributes are interleaved on the GPU. Sizes and offsets are in floats. */
export interface PackedLayout {
  /** Equal for equal layouts. */
  readonly key: string;
  readonly stride: number;
  readonly attributes: readonly { name: string; offset: number; size: number }[];
  readonly topology: GPUPrimitiveTopology;
  /** How many morph targets there are, and how many floats each has for a vertex. */
  readonly morphTargets: number;
  readonly morphSize: number;
}

/**
 * The attribute that says where in its buffer a vertex's morph offsets start. In a level of detail
 * two more words follow: where those of its coarser vertex start, and where that vertex does.
 */
export const MORPH_ATTRIBUTE = 'firstMorphOffset';

const TOPOLOGIES = {
  triangles: 'triangle-list',
  lines: 'line-list',
  points: 'point-list',
} as const;

export const NO_VERTICES: PackedLayout = {
  key: '',
  stride: 0,
  attributes: [],
  topology: 'triangle-list',
  morphTargets: 0,
  morphSize: 0,
};

/** An attribute of more than four values cannot be a vertex input, and is left out. */
export function packedLayout({ attributes, topology = 'triangles' }: MeshData): PackedLayout {
  const count = attributes.position.length / 3;
  const packed = [];
  let stride = 0;
  for (const name of Object.keys(attributes).sort()) {
    const size = attributes[name] && (count > 0 ? attributes[name].length / count : 3);
    if (!size || size > 4 || isMorphAttribute(name) || name === COARSER_VERTEX) continue;
    packed.push({ name, offset: stride, size });
    stride += size;
  }
  const morphTargets = countMorphTargets(attributes);
  const moves = (moved: (typeof MORPHED)[number]): boolean =>
    Array.from(
      { length: morphTargets },
      (_, target) => attributes[morphAttribute(target, moved)],
    ).some(Boolean);
  const morphSize = (MORPHED.findLastIndex(moves) + 1) * 3;
  const addresses = attributes[COARSER_VERTEX] ? 3 : Math.min(morphTargets, 1);
  if (addresses) packed.push({ name: MORPH_ATTRIBUTE, offset: stride, size: addresses });
  stride += addresses;
  const key = `${topology} ${morphSize} ${packed.map(({ name, size }) => `${name}:${size}`).join()}`;
  return {
    key,
    stride,
    attributes: packed,
    topology: TOPOLOGIES[topology],
    morphTargets,
    morphSize,
  };
}

/** How many words a mesh takes: its vertices, then its indices, then its morph offsets. */
export function packedWords({ attributes, indices }: MeshData, layout: PackedLayout): number {
  const perVertex = layout.stride + layout.morphTargets * layout.morphSize;
  return (attributes.position.length / 3) * perVertex + indices.length;
}

/** @param start Where in its buffer the mesh will lie. */
export function pack(
  { attributes, indices }: MeshData,
  layout: PackedLayout,
  start: number,
  out: Uint32Array,
): void {
  const count = attributes.position.length / 3;
  const { stride, morphTargets, morphSize } = layout;
  const floats = new Float32Array(out.buffer);
  const morphs = count * stride + indices.length;
  const morphStride = morphTargets * morphSize;
  const coarser = attributes[COARSER_VERTEX];
  for (const { name, offset, size } of layout.attributes) {
    if (name !== MORPH_ATTRIBUTE) spread(attributes[name], size, floats.subarray(offset), stride);
    else {
      for (let vertex = 0; vertex < count; vertex++) {
        const at = vertex * stride + offset;
        out[at] = start + morphs + vertex * morphStride;
        if (!coarser) continue;
        out[at + 1] = start + morphs + coarser[vertex] * morphStride;
        out[at + 2] = start + coarser[vertex] * stride;
      }
    }
  }
  out.set(indices, count * stride);
  floats.fill(0, morphs, morphs + count * morphStride);
  for (let at = 0; at < morphStride; at += 3) {
    const name = morphAttribute(Math.floor(at / morphSize), MORPHED[(at % morphSize) / 3]);
    spread(attributes[name], 3, floats.subarray(morphs + at), morphStride);
  }
}

function spread(
  values: Float32Array | undefined,
  size: number,
  out: Float32Array,
  stride: number,
): void {
  for (let from = 0, to = 0; values && from < values.length; to += stride) {
    for (let part = 0; part < size; part++) out[to + part] = values[from++];
  }
}
