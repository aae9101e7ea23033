/** A metallic-roughness material. Colours are in linear light, and each map scales its factor. */
export interface ModelMaterial {
  readonly name: string;
  /** Not premultiplied. */
  readonly baseColor: readonly [r: number, g: number, b: number, a: number];
  readonly metallic: number;
  readonly roughness: number;
  readonly emissive: readonly [r: number, g: number, b: number];
  readonly emissiveStrength: number;
  /** Scales the x and y of the normal map. */
  readonly normalScale: number;
  readonly occlusionStrength: number;
  /** sRGB. */
  readonly baseColorMap?: MaterialMap;
  /** Roughness in green and metalness in blue. */
  readonly metallicRoughnessMap?: MaterialMap;
  /** In tangent space, with green up. */
  readonly normalMap?: MaterialMap;
  /** In red. */
  readonly occlusionMap?: MaterialMap;
  /** sRGB. */
  readonly emissiveMap?: MaterialMap;
  readonly alphaMode: 'opaque' | 'mask' | 'blend';
  /** With `'mask'`, a lower alpha is not drawn. */
  readonly alphaCutoff: number;
  readonly doubleSided: boolean;
  /** Shows the base colour as it is. */
  readonly unlit: boolean;
}

/** A texture of a `ModelMaterial`, and how it is laid on the mesh. */
export interface MaterialMap {
  /** An index of the model's images. */
  readonly image: number;
  /** For a host that cannot decode `image`. */
  readonly fallbackImage?: number;
  /** 0 for the attribute `uv0`, and so on. */
  readonly uvSet: number;
  readonly transform: UvTransform;
  readonly sampler: MapSampler;
}

/** Scales, then rotates, then offsets: u′ = u·cos + v·sin, v′ = v·cos − u·sin. */
export interface UvTransform {
  readonly offset: readonly [u: number, v: number];
  readonly rotation: number;
  readonly scale: readonly [u: number, v: number];
}

/** In WebGPU's terms. */
export interface MapSampler {
  readonly addressModeU: GPUAddressMode;
  readonly addressModeV: GPUAddressMode;
  readonly magFilter: GPUFilterMode;
  readonly minFilter: GPUFilterMode;
  /** Absent if only the top level is to be sampled. */
  readonly mipmapFilter?: GPUMipmapFilterMode;
}

/** Whether every pixel is drawn, whatever its alpha. */
export function ignoresAlpha({ alphaMode, alphaCutoff }: ModelMaterial): boolean {
  return alphaMode === 'opaque' || (alphaMode === 'mask' && alphaCutoff <= 0);
}
