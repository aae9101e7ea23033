import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { ModelMesh, ModelPart } from '../model/model.js';
import type { Accessors, Floats } from './accessors.js';
import { decodeDraco, dracoExtension, type DracoMesh } from './decode-draco.js';
import type { JsonValue } from './json-value.js';
import { loadDraco } from './load-draco.js';
import { primitiveModes, TRIANGLES } from './primitive-modes.js';
import { attributeName, readAttribute } from './read-attribute.js';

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
    primitive.extension(dracoExtension).exists;
  const draco = meshes.flatMap(primitivesOf).some(isCompressed) ? await loadDraco() : undefined;
  // Primitives often share their vertices, and differ only in their indices.
  const shared = new Map<string, Floats>();

  function readVertices(json: JsonValue, compressed?: DracoMesh): MeshData['attributes'] {
    function read(semantic: string, name: string): Floats {
      const reference = json.get(semantic);
      const decoded = compressed?.attributes.get(semantic);
      if (decoded) return readAttribute(name, reference, accessors, decoded);
      const key = `${name} ${reference.count()}`;
      const floats = shared.get(key) ?? readAttribute(name, reference, accessors);
      shared.set(key, floats);
      return floats;
    }
    const position = read('POSITION', 'position');
    const others: Record<string, Float32Array> = {};
    for (const semantic of json.keys()) {
      const name = attributeName(semantic);
      if (!name || name === 'position') continue;
      const { values, count } = read(semantic, name);
      if (count !== position.count) {
        throw json.get(semantic).fault(`has ${count} vertices, but POSITION has ${position.count}`);
      }
      others[name] = values;
    }
    return { position: position.values, ...others };
  }

  function readPart(primitive: JsonValue): ModelPart[] {
    if (!primitive.get('attributes').get('POSITION').exists) {
      warnings.push(`${primitive.path} has no positions, and is left out.`);
      return [];
    }
    const compressed =
      draco && isCompressed(primitive) ? decodeDraco(draco, primitive, accessors) : undefined;
    const attributes = readVertices(primitive.get('attributes'), compressed);
    const vertices = attributes.position.length / 3;
    const mode = compressed
      ? primitiveModes[TRIANGLES]
      : primitive.get('mode').choice(primitiveModes, TRIANGLES);
    const json = primitive.get('indices');
    const run = compressed?.triangles ?? (json.exists ? accessors.indices(json) : undefined);
    const runLength = run?.length ?? vertices;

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
    return [{ data: { attributes, indices, topology: mode.topology }, material }];
  }

  return meshes.map((mesh) => ({
    name: mesh.get('name').string(''),
    parts: primitivesOf(mesh).flatMap(readPart),
  }));
}
