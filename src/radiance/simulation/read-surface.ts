import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { checkTriangles } from '../../geometry/check-mesh.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { checkFlags } from '../../imaging/gutters/check-flags.js';
import { uvsOf } from '../../imaging/gutters/uv-layout.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import type { TransferMaterial, TransferSurface } from './surface.js';

export interface FullMaterial extends TransferMaterial {
  readonly albedo: readonly number[];
  readonly uvSet: 0 | 1;
  readonly doubleSided: boolean;
}

/** A surface that has been checked. Without `faceMaterials`, every face has the first material. */
export interface CheckedSurface extends Pick<TransferSurface, 'mesh' | 'matrix' | 'vertexAlbedo'> {
  readonly materials: readonly FullMaterial[];
  readonly faceMaterials?: Uint32Array;
}

const MATERIAL_FIELDS = ['albedo', 'texture', 'uvSet', 'doubleSided'];
const SURFACE_FIELDS = ['mesh', 'matrix', 'materials', 'vertexAlbedo', ...MATERIAL_FIELDS];

/** `plain` is the albedo of a surface that says nothing of its own. */
export function readSurface(given: MeshData | TransferSurface, plain: number): CheckedSurface {
  const surface = ('mesh' in Object(given) ? given : { mesh: given }) as TransferSurface;
  checkOptionNames('a surface', surface, SURFACE_FIELDS);
  const { mesh, matrix, materials, vertexAlbedo } = surface;
  checkTriangles(mesh, 'simulateTransfer');
  if (matrix) checkMatrix(matrix);
  if (vertexAlbedo) checkVertexAlbedo(vertexAlbedo, mesh.attributes.position.length / 3);

  const grey = (surface.texture ?? materials ?? vertexAlbedo) ? 1 : plain;
  const own = readMaterial(mesh, surface, {
    albedo: [grey, grey, grey],
    uvSet: 0,
    doubleSided: false,
  });
  if (!materials) return { mesh, matrix, vertexAlbedo, materials: [own] };

  const { faceMaterials } = mesh;
  const last = faceMaterials?.reduce((most, material) => Math.max(most, material), 0) ?? 0;
  if (!(last < materials.length)) {
    const message = `The mesh uses material ${last}, but materials has ${materials.length}.`;
    throw new MortiseError('invalid-argument', message);
  }
  const full = materials.map((material) => {
    checkOptionNames('a material', material, MATERIAL_FIELDS);
    return readMaterial(mesh, material, own);
  });
  return { mesh, matrix, vertexAlbedo, materials: full, faceMaterials };
}

function readMaterial(mesh: MeshData, given: TransferMaterial, base: FullMaterial): FullMaterial {
  const { texture = base.texture, uvSet = base.uvSet, doubleSided = base.doubleSided } = given;
  const albedo = Array.from(given.albedo ?? base.albedo).slice(0, 3);
  if (albedo.length < 3 || !albedo.every(isShare)) {
    throw invalidArgument('An albedo', 'red, green and blue from 0 to 1', given.albedo);
  }
  checkWhole("A texture's uvSet", uvSet, 0, 1);
  checkFlags({ doubleSided });
  if (texture) {
    toTextureData(texture);
    uvsOf(mesh, `uv${uvSet}`);
  }
  return { albedo, texture, uvSet, doubleSided };
}

function checkMatrix(matrix: ArrayLike<number>): void {
  const values = Array.from(matrix);
  if (values.length !== 16 || !values.every(Number.isFinite)) {
    throw invalidArgument('A matrix', '16 finite numbers', values);
  }
  if (values[3] || values[7] || values[11]) {
    throw invalidArgument('A matrix', 'column-major, with no perspective', values);
  }
}

function checkVertexAlbedo(values: ArrayLike<number>, vertices: number): void {
  if (values.length !== vertices * 3 && values.length !== vertices * 4) {
    const rule = `3 or 4 for each of ${vertices} vertices`;
    throw invalidArgument('The length of vertexAlbedo', rule, values.length);
  }
  for (let at = 0; at < values.length; at++) {
    if (!isShare(values[at])) {
      throw invalidArgument(`vertexAlbedo[${at}]`, 'from 0 to 1', values[at]);
    }
  }
}

function isShare(value: number): boolean {
  return value >= 0 && value <= 1;
}
