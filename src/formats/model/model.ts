import type { MeshData } from '../../geometry/mesh-data.js';
import type { CompressedTransfer } from '../../radiance/transfer.js';
import type { ModelMaterial } from './material.js';

export type Triple = readonly [number, number, number];
export type Quadruple = readonly [number, number, number, number];

/**
 * A model as plain data, whatever file it came from: right-handed, Y up, in metres. Its parts
 * refer to each other by index. Arrays may be shared, so do not write to them.
 */
export interface Model {
  /** Every parent comes before its children. */
  readonly nodes: readonly ModelNode[];
  readonly meshes: readonly ModelMesh[];
  readonly materials: readonly ModelMaterial[];
  readonly images: readonly ModelImage[];
  readonly cameras: readonly ModelCamera[];
  readonly lights: readonly ModelLight[];
  readonly skins: readonly ModelSkin[];
  readonly clips: readonly ModelClip[];
  /** What was missing or ignored. */
  readonly warnings: readonly string[];
}

/** Applied as translation × rotation × scale. A mirror has a negative scale. */
export interface ModelTransform {
  readonly translation: Triple;
  /** xyzw, of length 1. */
  readonly rotation: Quadruple;
  readonly scale: Triple;
}

/** One node of a model's tree. Its numbers are indices of the model's lists. */
export interface ModelNode extends ModelTransform {
  /** Here and elsewhere, empty if the file gives none. */
  readonly name: string;
  readonly parent?: number;
  readonly mesh?: number;
  /** If present, the mesh is placed once for each of these, within the node. */
  readonly instances?: readonly ModelTransform[];
  /** Deforms the mesh, which then lies in the model's space: this node's transform does not move it. */
  readonly skin?: number;
  /** How much of each of its mesh's morph targets it shows. Present if the mesh has any. */
  readonly weights?: readonly number[];
  readonly camera?: number;
  readonly light?: number;
}

/** What a node draws: a part for each material. */
export interface ModelMesh {
  readonly name: string;
  readonly parts: readonly ModelPart[];
  /** The names of the morph targets, which its parts have alike. One with no name has an empty one. */
  readonly targets?: readonly string[];
}

/** The piece of a `ModelMesh` that has one material. */
export interface ModelPart {
  readonly data: MeshData;
  readonly material: number;
  /** Baked light, in the mesh's space: a sample for each vertex of `data`, or for each texel. */
  readonly transfer?: CompressedTransfer;
}

/** A picture that a model's materials use, still in its file's format. */
export interface ModelImage {
  /** Its name, or else its path. */
  readonly name: string;
  /** The image file, not decoded. Absent if it could not be read. */
  readonly bytes?: Uint8Array;
}

/** Looks down its node's −Z, with +Y up. */
export type ModelCamera = {
  readonly name: string;
  readonly near: number;
  /** May be `Infinity` in perspective. */
  readonly far: number;
} & (
  | {
      readonly projection: 'perspective';
      /** The vertical field of view, in radians. */
      readonly fovY: number;
      /** Width over height. If absent, the viewport's. */
      readonly aspect?: number;
    }
  | { readonly projection: 'orthographic'; readonly width: number; readonly height: number }
);

/** Directional and spot lights shine down their node's −Z. */
export type ModelLight = {
  readonly name: string;
  /** In linear light. */
  readonly color: Triple;
  /** Lux for a directional light, and otherwise candela. */
  readonly intensity: number;
  /** Where the light ends. May be `Infinity`. */
  readonly range: number;
} & (
  | { readonly type: 'directional' | 'point' }
  | {
      readonly type: 'spot';
      /** From the axis, in radians: where the light starts to fade, and where it is gone. */
      readonly innerAngle: number;
      readonly outerAngle: number;
    }
);

/** The nodes that bend a mesh, and their bind pose. */
export interface ModelSkin {
  readonly name: string;
  /** Indices of nodes. A vertex's `joints` are indices of this list. */
  readonly joints: readonly number[];
  /** For each joint, the 4×4 matrix from the mesh's space to the joint's as it was bound. */
  readonly inverseBindMatrices: Float32Array;
}

/** One animation of a model. */
export interface ModelClip {
  readonly name: string;
  /** The time of its last key, in seconds. */
  readonly duration: number;
  /** At most one for each property of each node. */
  readonly tracks: readonly ModelTrack[];
}

/** The keys of one property. Before its first key and after its last, it holds still. */
export interface ModelTrack {
  readonly node: number;
  readonly property: 'translation' | 'rotation' | 'scale' | 'weights';
  /** A linear rotation turns evenly, the short way round. */
  readonly interpolation: 'step' | 'linear' | 'cubic';
  /** In seconds, never decreasing. Tracks with equal times play faster if they share the array. */
  readonly times: Float32Array;
  /** A value for each key; if cubic, its in-tangent, itself and its out-tangent, as glTF has them. */
  readonly values: Float32Array;
}
