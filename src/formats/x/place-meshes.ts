import type { Model, ModelMesh, ModelSkin } from '../model/model.js';
import type { MaterialTable } from './material-table.js';
import type { Hierarchy } from './read-frames.js';
import { readMesh } from './read-mesh.js';
import type { XSkin } from './read-skin.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** Reads each mesh once, and gives it and its skin to the nodes that hold it. */
export function placeMeshes(
  file: XFile,
  { nodes, nodeOfFrame, meshOfNode }: Hierarchy,
  materials: MaterialTable,
): Pick<Model, 'nodes' | 'meshes' | 'skins'> {
  const meshes: ModelMesh[] = [];
  const skins: ModelSkin[] = [];
  const drawn = new Map<XObject, { mesh: number; skin?: XSkin }>();
  for (const object of new Set(meshOfNode.values())) {
    const { mesh, skin } = readMesh(file, object, materials);
    if (mesh.parts.length > 0) drawn.set(object, { mesh: meshes.push(mesh) - 1, skin });
    else file.warn(object, 'has nothing to draw, and is left out.');
  }

  const placed = nodes.map((node, index) => {
    const object = meshOfNode.get(index);
    const found = object && drawn.get(object);
    if (!found) return node;
    const { mesh, skin } = found;
    if (!skin) return { ...node, mesh };
    file.budget.objects(skin.bones.length, 'joints');
    const joints = skin.bones.map((bone) => (bone && nodeOfFrame.get(bone)) ?? index);
    skins.push({ name: object.name, joints, inverseBindMatrices: skin.inverseBindMatrices });
    return { ...node, mesh, skin: skins.length - 1 };
  });
  return { nodes: placed, meshes, skins };
}
