import type { MeshData } from '../../geometry/mesh-data.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import type { Transfer } from '../transfer.js';

/** How faces pass light on. */
export interface TransferMaterial {
  /** Red, green and blue in linear light, each from 0 to 1. White if left out. A fourth is ignored. */
  readonly albedo?: ArrayLike<number>;
  /** Multiplies the albedo, and repeats. Floats are linear light, and other formats sRGB. */
  readonly texture?: TextureSource;
  /** The texture's UVs. 0 if left out. */
  readonly uvSet?: 0 | 1;
  /** Whether the backs of faces bounce light too. They cast shadows either way. */
  readonly doubleSided?: boolean;
}

/** A mesh in a bake. */
export interface TransferSurface extends TransferMaterial {
  readonly mesh: MeshData;
  /** Places it among the others: 4×4, column-major. It may scale and mirror. */
  readonly matrix?: ArrayLike<number>;
  /** One for each number in the mesh's `faceMaterials`. What one leaves out is the surface's. */
  readonly materials?: readonly TransferMaterial[];
  /** RGB or RGBA for each vertex, such as the mesh's `color`. It multiplies the albedo. */
  readonly vertexAlbedo?: ArrayLike<number>;
}

/** A transfer, in the mesh's own space, and the mesh that it belongs to. */
export interface SimulatedSurface {
  /** The mesh that was given, or a copy with normals if it had none. */
  readonly mesh: MeshData;
  readonly transfer: Transfer;
}
