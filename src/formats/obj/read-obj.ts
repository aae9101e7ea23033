import { DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { ModelBudget } from '../model/model-budget.js';
import type { Model, ModelMesh, ModelNode } from '../model/model.js';
import type { ReadSideFile } from '../model/side-files.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { buildPart, fullColorOf } from './build-part.js';
import { completeNormals } from './complete-normals.js';
import { Numbering } from './numbering.js';
import { parseObj } from './parse-obj.js';
import { readMaterials } from './read-materials.js';

/**
 * Reads a Wavefront OBJ file, with its MTL files and their pictures. The format has no axes or
 * unit, so it is taken as Y up, in metres. Throws `file-invalid`, with the line, if it is damaged.
 */
export async function readObj(
  bytes: Uint8Array,
  readFile: ReadSideFile,
  limits = DEFAULT_LIMITS,
): Promise<Model> {
  const budget = new ModelBudget(limits);
  const read = budget.metered(readFile);
  const warnings = new Set<string>();
  const { vertices, groups, libraries } = parseObj(decodeLegacyText(bytes), budget, warnings);
  completeNormals(
    groups.flatMap(({ parts }) => [...parts.values()]),
    vertices,
  );

  const fullColor = fullColorOf(vertices);
  const materialNames = new Numbering<string>();
  const meshes: ModelMesh[] = [];
  const nodes = groups.map(({ name, parent, parts }): ModelNode => {
    const built = [...parts.values()].map((part) => ({
      data: buildPart(part, vertices, fullColor),
      material: materialNames.of(part.material),
    }));
    const mesh = built.length > 0 ? meshes.push({ name, parts: built }) - 1 : undefined;
    return { name, parent, mesh, translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
  });
  const { materials, images } = await readMaterials(materialNames.keys, libraries, read, warnings);
  return budget.checked({
    nodes,
    meshes,
    materials,
    images,
    cameras: [],
    lights: [],
    skins: [],
    clips: [],
    warnings: [...warnings],
  });
}
