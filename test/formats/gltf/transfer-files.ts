import { createPlane, type MeshData } from 'mortise/geometry';
import { readGltf } from '../../../src/formats/gltf/read-gltf.js';
import { fromClassic } from '../../../src/formats/model/classic-material.js';
import type { Model, ModelNode, ModelPart } from '../../../src/formats/model/model.js';
import type { CompressedTransfer } from '../../../src/radiance/transfer.js';

export const EXTENSION = 'MORTISE_radiance_transfer';

export const node = (more: Partial<ModelNode>): ModelNode => ({
  ...{ name: '', translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] },
  ...more,
});

/** A mesh for each part, and unless `more` says otherwise a node for each and a white material. */
export const modelOf = (parts: (MeshData | ModelPart)[], more: Partial<Model> = {}): Model => ({
  nodes: parts.map((_, mesh) => node({ mesh })),
  meshes: parts.map((part, at) => ({
    name: `mesh ${at}`,
    parts: ['data' in part ? part : { data: part, material: 0 }],
  })),
  materials: [fromClassic({ name: 'white' })],
  ...{ images: [], cameras: [], lights: [], skins: [], clips: [], warnings: [] },
  ...more,
});

export const readGlb = (bytes: Uint8Array) =>
  readGltf(bytes, () => Promise.reject(new Error('It has no side files.')));

export const transfersOf = ({ meshes }: Model) =>
  meshes.flatMap(({ parts }) => parts.map(({ transfer }) => transfer));

/** A square with made-up transfer. */
export function partWith(shape: Partial<CompressedTransfer> = {}): ModelPart {
  const data = createPlane();
  const { order = 2, channels = 3, clusters = 3, components = 2, texels } = shape;
  const samples = texels?.used.length ?? data.attributes.position.length / 3;
  const used = (sample: number) => texels?.used[sample] ?? 1;
  const floats = clusters * (1 + components) * channels * order ** 2;
  const transfer = {
    ...{ order, channels, samples, clusters, components, relativeError: 0.1 / 3 },
    vectors: Float32Array.from({ length: floats }, (_, at) => Math.sin(at)),
    clusterOf: Uint16Array.from(
      { length: samples },
      (_, at) => used(at) * (clusters - 1 - (at % clusters)),
    ),
    weights: Int16Array.from(
      { length: samples * components },
      (_, at) => used(Math.floor(at / components)) * Math.cos(at * 2) * 32767,
    ),
    ...shape,
  };
  return { data, material: 0, transfer };
}

/** Takes a GLB apart with none of Mortise's code. */
export function splitGlb(glb: Uint8Array) {
  const bytes = Buffer.from(glb);
  const end = 20 + bytes.readUInt32LE(12);
  const json = JSON.parse(bytes.toString('utf8', 20, end));
  const binary = bytes.subarray(end + 8);
  const view = (index: number) => {
    const { byteOffset, byteLength } = json.bufferViews[index];
    return binary.subarray(byteOffset, byteOffset + byteLength);
  };
  /** As a .gltf, with whatever has been changed. */
  const join = () => {
    const uri = `data:application/octet-stream;base64,${binary.toString('base64')}`;
    return Buffer.from(JSON.stringify({ ...json, buffers: [{ ...json.buffers[0], uri }] }));
  };
  const primitives = json.meshes.flatMap((mesh: { primitives: object[] }) => mesh.primitives);
  return { json, binary, primitives, view, join };
}
