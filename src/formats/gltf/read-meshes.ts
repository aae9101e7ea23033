import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import type { ModelMesh, ModelPart } from '../model/model.js';
import { dracoExtension, extensionOf, transferExtension } from './extensions.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from '../json/json-value.js';
import { loadDraco } from './load-draco.js';
import { primitiveModes, TRIANGLES } from './primitive-modes.js';
import { readTargetNames } from './read-morphs.js';
import { createVertexReader } from './read-vertices.js';

/** A part with no material gets the index after the file's last. */
export async function readMeshes(
  root: JsonValue,
  accessors: Accessors,
  warnings: string[],
): Promise<ModelMesh[]> {
  const meshes = root.get('meshes').items();
  const materials = root.get('materials').items();
  const primitivesOf = (mesh: JsonValue): JsonValue[] => mesh.get('primitives').items();
  const isCompressed = (primitive: JsonValue): boolean =>
    extensionOf(primitive, dracoExtension).exists;
  const { budget } = accessors;
  const primitives = meshes.flatMap(primitivesOf);
  budget.objects(primitives.length, 'primitives');
  const [draco, decoding] = primitives.some(isCompressed)
    ? await Promise.all([loadDraco(), import('./decode-draco.js')])
    : [];
  const transferOf = (primitive: JsonValue): JsonValue => extensionOf(primitive, transferExtension);
  const transfers = primitives.some((primitive) => transferOf(primitive).exists)
    ? new (await import('./read-transfer.js')).TransferReader(accessors.views, budget, warnings)
    : undefined;
  const readVertices = createVertexReader(accessors);

  function readPart(primitive: JsonValue, mesh: JsonValue): ModelPart[] {
    if (!primitive.get('attributes').get('POSITION').exists) {
      warnings.push(`${primitive.path} has no positions, and is left out.`);
      return [];
    }
    const compressed =
      draco && isCompressed(primitive)
        ? decoding?.decodeDraco(draco, primitive, accessors)
        : undefined;
    const attributes = readVertices(primitive, compressed, (problem) =>
      warnings.push(`${mesh.path} ${problem}`),
    );
    const vertices = attributes.position.length / 3;
    const mode = compressed
      ? primitiveModes[TRIANGLES]
      : primitive.get('mode').choice(primitiveModes, TRIANGLES);
    const json = primitive.get('indices');
    const runLength =
      compressed?.triangles.length ?? (json.exists ? accessors.count(json) : vertices);
    if (!compressed) budget.elements(mode.length(runLength), 'corners');
    const run = compressed?.triangles ?? (json.exists ? accessors.indices(json) : undefined);
    budget.bytes(mode.length(runLength) * 4, 'indices');
    const indices = narrowestIndices(mode.length(runLength), vertices);
    if (indices.length < runLength) {
      warnings.push(`${primitive.path} ends with too few vertices to draw, which are left out.`);
    }
    for (let i = 0; i < indices.length; i++) {
      const place = mode.source(i, runLength);
      const index = run ? run[place] : place;
      if (index >= vertices) throw json.fault(`names vertex ${index}, of ${vertices} in all`);
      indices[i] = index;
    }
    const material = primitive.get('material').optional?.index(materials) ?? materials.length;
    const data = { attributes, indices, topology: mode.topology };
    const transfer = transfers?.read(transferOf(primitive), attributes);
    return [{ data, material, ...(transfer && { transfer }) }];
  }

  return meshes.map((mesh) => ({
    name: mesh.get('name').string(''),
    parts: primitivesOf(mesh).flatMap((primitive) => readPart(primitive, mesh)),
    targets: readTargetNames(mesh),
  }));
}
