import type { MeshData } from '../../geometry/mesh-data.js';

/** How a mesh's attributes are interleaved on the GPU. Sizes and offsets are in floats. */
export interface PackedLayout {
  /** Equal for equal layouts. */
  readonly key: string;
  readonly stride: number;
  readonly attributes: readonly { name: string; offset: number; size: number }[];
  readonly topology: GPUPrimitiveTopology;
}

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
};

/** An attribute of more than four values cannot be a vertex input, and is left out. */
export function packedLayout({ attributes, topology = 'triangles' }: MeshData): PackedLayout {
  const count = attributes.position.length / 3;
  const packed = [];
  let stride = 0;
  for (const name of Object.keys(attributes).sort()) {
    const size = attributes[name] && (count > 0 ? attributes[name].length / count : 3);
    if (!size || size > 4) continue;
    packed.push({ name, offset: stride, size });
    stride += size;
  }
  const key = `${topology} ${packed.map(({ name, size }) => `${name}:${size}`).join()}`;
  return { key, stride, attributes: packed, topology: TOPOLOGIES[topology] };
}

export function interleave(
  { attributes }: MeshData,
  layout: PackedLayout,
  out: Float32Array,
): void {
  const count = attributes.position.length / 3;
  const { stride } = layout;
  for (const { name, offset, size } of layout.attributes) {
    const values = attributes[name] as Float32Array;
    for (let vertex = 0, from = 0; vertex < count; vertex++) {
      for (let part = 0; part < size; part++) out[vertex * stride + offset + part] = values[from++];
    }
  }
}
