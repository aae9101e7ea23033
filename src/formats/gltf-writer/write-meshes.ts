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
  for (const { name, parts, targets = [] } of model.meshes) {
    const primitives = parts.map((part) => {
      const { attributes, indices, topology = 'triangles' } = part.data;
      const uvSets = Math.max(
        0,
        ...mapsOf(model.materials[part.material]).map(({ uvSet }) => uvSet + 1),
      );
      const narrow = narrowestIndices(indices, attributes.position.length / 3);
      const primitive = {
        ...vertices.write(attributes, { uvSets, morphTargets: targets.length }),
        indices: gltf.addAccessor(narrow, 1, { use: 'indices' }),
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
