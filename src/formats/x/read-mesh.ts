import type { ModelMesh } from '../model/model.js';
import { createPartBuilder } from './part-builder.js';
import { groupFaces } from './group-faces.js';
import type { MaterialTable } from './material-table.js';
import { mirrorVectors } from './mirror.js';
import { readDeclData } from './read-decl-data.js';
import { readFaces } from './read-faces.js';
import { completeNormals, readNormals } from './read-normals.js';
import { readSkin, type XSkin } from './read-skin.js';
import { readSurface } from './read-surface.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** Reads a `Mesh`, as one part for each material. */
export function readMesh(
  file: XFile,
  object: XObject,
  materials: MaterialTable,
): { mesh: ModelMesh; skin?: XSkin } {
  const values = new Values(file, object);
  const vertexCount = values.count('vertices', 3);
  file.budget.elements(vertexCount, 'vertices');
  const position = new Float32Array(vertexCount * 3);
  for (let at = 0; at < position.length; at++) position[at] = values.float();
  mirrorVectors(position);
  const faces = readFaces(values, 'vertex', vertexCount);
  values.end();

  file.budget.elements(faces.corners.length, 'corners');
  const declData = file.oneWithin(object, 'DeclData');
  const declared = declData ? readDeclData(file, declData, vertexCount) : {};
  const meshNormals = file.oneWithin(object, 'MeshNormals');
  const given =
    (meshNormals && readNormals(file, meshNormals, faces, vertexCount)) ??
    (declared.normal && { vectors: mirrorVectors(declared.normal), corners: faces.corners });
  const normals = completeNormals(given, position, faces);
  if (given && normals !== given) {
    file.warn(object, 'has normals with no direction, which are computed afresh.');
  }
  const skin = readSkin(file, object, vertexCount);
  const others = { ...readSurface(file, object, declared, vertexCount), ...skin?.attributes };

  const buildPart = createPartBuilder({ faces, position, normals, others });
  const isPolygon = (face: number) => faces.starts[face + 1] - faces.starts[face] >= 3;
  const parts = [...groupFaces(file, object, faces.starts.length - 1)].flatMap(
    ([material, group]) => {
      const polygons = group.filter(isPolygon);
      if (polygons.length < group.length) {
        file.warn(object, 'has faces with under three corners, which are left out.');
      }
      const data = buildPart(polygons);
      return data.indices.length > 0 ? [{ data, material: materials.indexOf(material) }] : [];
    },
  );
  return { mesh: { name: object.name, parts }, skin };
}
