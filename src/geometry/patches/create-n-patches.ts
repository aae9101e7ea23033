// Vlachos, Peters, Boyd and Mitchell, "Curved PN Triangles", 2001.
import { unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { checkTriangles } from '../check-mesh.js';
import { generateNormals } from '../generate-normals.js';
import type { MeshData } from '../mesh-data.js';
import { checkControls } from './check-controls.js';
import { curveEdges } from './curve-edges.js';
import { findSeams } from './find-seams.js';
import { alongSide, type PatchMesh } from './patch-mesh.js';

/** The options of `createNPatches`. */
export interface NPatchOptions {
  /** How normals vary between corners. `'quadratic'`, the default, follows an S-shaped edge. */
  readonly normals?: 'linear' | 'quadratic';
  /** For a mesh with no normals, as in `generateNormals`. By default, all is smooth. */
  readonly creaseAngle?: number;
}

const NORMALS = ['linear', 'quadratic'];
const CENTER = 4;

/**
 * Makes each triangle a cubic patch that passes through its corners, square to their normals.
 * Creases and UV seams stay closed.
 *
 * @example
 * const { mesh: rounded } = tessellate(createNPatches(mesh), { level: 4 });
 */
export function createNPatches(mesh: MeshData, options: NPatchOptions = {}): PatchMesh {
  const owner = 'createNPatches';
  checkOptionNames(owner, options, ['normals', 'creaseAngle']);
  const { normals = 'quadratic', creaseAngle } = options;
  if (!NORMALS.includes(normals)) throw unknownName('kind of N-patch normals', normals, NORMALS);
  checkTriangles(mesh, owner);
  const patchCount = checkControls(owner, mesh, 3);

  const shaded = mesh.attributes.normal ? mesh : generateNormals(mesh, { creaseAngle });
  const { indices, attributes } = shaded;
  const normal = toUnitLength(attributes.normal as Float32Array);
  const handles = curveEdges(attributes.position, normal, indices);
  const points = new Float32Array(patchCount * 30);
  for (let patch = 0; patch < patchCount; patch++) {
    for (let axis = 0; axis < 3; axis++) {
      const first = patch * 30 + axis;
      let center = 0;
      for (let side = 0; side < 3; side++) {
        const corner = patch * 3 + side;
        const start = attributes.position[indices[corner] * 3 + axis];
        const near = handles[corner * 6 + axis];
        const far = handles[corner * 6 + 3 + axis];
        points[first + alongSide(3, side, 0, 3, 3) * 3] = start;
        points[first + alongSide(3, side, 1, 3, 3) * 3] = near;
        points[first + alongSide(3, side, 2, 3, 3) * 3] = far;
        center += (near + far) / 4 - start / 6;
      }
      points[first + CENTER * 3] = center;
    }
  }
  const nets = { sides: 3, degree: 3, points } as const;
  return {
    patchCount,
    nets,
    seams: findSeams(nets, indices),
    controls: { attributes: { ...attributes, normal }, indices, faceMaterials: mesh.faceMaterials },
    nPatch: { quadraticNormals: normals === 'quadratic', sourceIndices: mesh.indices },
  };
}

/** A normal with no direction becomes zero, which leaves its edges straight. */
function toUnitLength(normals: Float32Array): Float32Array {
  const units = new Float32Array(normals.length);
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    if (!(length > 0 && length < Infinity)) continue;
    for (let axis = 0; axis < 3; axis++) units[at + axis] = normals[at + axis] / length;
  }
  return units;
}
