import type { MeshData } from '../../geometry/mesh-data.js';
import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import type { Model } from '../model/model.js';
import type { GltfBuilder } from './gltf-builder.js';
import { mapsOf } from './write-materials.js';
import { TransferWriter } from './write-transfer.js';
import { VertexWriter } from './write-vertices.js';

const MODES = { points: 0, lines: 1, triangles: undefined };

export function writeMeshes(
  gltf: GltfBuilder,
  model: Model,
  warn: (warning: string) => void,
): void {
  const vertices = new VertexWriter(gltf, warn);
  const transfers = new TransferWriter(gltf, warn);
  const written = new Map<MeshData, number>();
  // The copies of a mesh that a bake makes have the same data.
  const writeIndices = (data: MeshData): number => {
    const index =
      written.get(data) ??
      gltf.addAccessor(narrowestIndices(data.indices, data.attributes.position.length / 3), 1, {
        use: 'indices',
      });
    written.set(data, index);
    return index;
  };
  for (const { name, parts, targets = [] } of model.meshes) {
    const primitives = parts.map((part) => {
      const { attributes, topology = 'triangles' } = part.data;
      const uvSets = Math.max(
        0,
        ...mapsOf(model.materials[part.material]).map(({ uvSet }) => uvSet + 1),
      );
      const primitive = {
        ...vertices.write(attributes, { uvSets, morphTargets: targets.length }),
        indices: writeIndices(part.data),
        material: part.material,
        mode: MODES[topology],
      };
      transfers.write(primitive, part, `the mesh "${name}"`);
      return primitive;
    });
    const extras = targets.some(Boolean) ? { targetNames: targets } : undefined;
    gltf.add('meshes', { name: name || undefined, primitives, extras });
  }
}
