import type { FillShape } from '../imaging/synthesis/fill-shape.js';
import type { HeightToNormalOptions } from '../imaging/synthesis/normal-options.js';
import { token } from '../wiring/token.js';
import type { Texture } from './texture.js';

/** What the GPU can draw. Only a device with `float32-filterable` can filter the last. */
export type DrawnFormat = 'rgba8unorm' | 'rgba16float' | 'rgba32float';

/** The options of `TextureTools.normalMap`. */
export interface NormalTextureOptions extends HeightToNormalOptions {
  /** `'rgba8unorm'`, the default, holds n/2 + ½, as materials expect. Floats hold n. */
  readonly format?: DrawnFormat;
  /** Makes a whole mip chain, with a box filter. */
  readonly mips?: boolean;
  readonly label?: string;
}

/** Dispose it, or bind it with `toResult` so that the engine does. */
export interface NormalTexture extends Texture {
  /** Draws it again from the heights as they are now. Options that are left out stay as they were. */
  redraw(options?: HeightToNormalOptions): void;
  dispose(): void;
}

/** WGSL that has `fn fill(position: vec3f, texelSize: vec3f) -> vec4f`. */
export interface FillCode {
  readonly wgsl: string;
  /** The function's name, if it is not `fill`. */
  readonly entry?: string;
  /** What errors call the code: the texture's label and `.wgsl`, if left out. */
  readonly file?: string;
}

/** A number is an `f32`, a list of 2 to 4 a vector, and a list of 16 a `mat4x4f`. */
export type FillParameters = Readonly<Record<string, number | ArrayLike<number>>>;

/** The options of `TextureTools.fill`. */
export interface FillOptions {
  /** The members of the code's `parameters`, with their first values. */
  readonly parameters?: FillParameters;
  /** Keeps the function's values as they are. Otherwise colour is premultiplied by alpha. */
  readonly data?: boolean;
  readonly label?: string;
}

/** Dispose it, or bind it with `toAsyncResult` so that the engine does. */
export interface FilledTexture extends Texture {
  /** Runs the function again. Parameters that are left out stay as they were. */
  redraw(parameters?: FillParameters): void;
  dispose(): void;
}

/** Makes textures on the GPU. It needs the `textureTools` module. */
export interface TextureTools {
  /**
   * Makes normals from the top level of a 2D texture, which must live as long as they do. They are
   * data, and so never premultiplied.
   *
   * @example
   * brick.normalMap = tools.normalMap(heights, { amplitude: 8, mips: true });
   */
  normalMap(heights: Texture, options?: NormalTextureOptions): NormalTexture;
  /**
   * Runs a WGSL function for every texel of every level, with the positions and texel sizes of
   * `fillTexture`. Rejects with `shader-invalid`, which points at the line.
   *
   * @example
   * const ramp = await tools.fill(
   *   { width: 256 },
   *   'fn fill(uv: vec2f) -> vec4f { return vec4f(uv, parameters.blue, 1); }',
   *   { parameters: { blue: 0 } },
   * );
   * ramp.redraw({ blue: 0.5 });
   */
  fill(
    shape: FillShape<DrawnFormat>,
    code: string | FillCode,
    options?: FillOptions,
  ): Promise<FilledTexture>;
}

export const TextureTools = token<TextureTools>('TextureTools');
