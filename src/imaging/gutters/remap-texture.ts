import { errorFrom, invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { applyGutters, padTexture } from './apply-gutters.js';
import { checkFlags } from './check-flags.js';
import { createGutterMaps } from './create-gutter-maps.js';
import { FaceSampler } from './face-sampler.js';
import type { GutterMaps } from './gutter-maps.js';
import { SOURCE_CLASSES } from './gutter-sources.js';
import { mixingOf, TexelMixer, type ImageGutterOptions } from './texel-mixer.js';
import { picturesOf, topLevelOf } from './top-level.js';
import { readCorners, type UvLayout } from './uv-layout.js';

/** The options of `remapTexture`. */
export interface RemapTextureOptions extends ImageGutterOptions {
  /** The UVs that the image is painted for. */
  readonly from: UvLayout;
  /** New UVs for the same faces, in the same order. Their vertices may be numbered differently. */
  readonly to: UvLayout;
  /** Of the result. The image's by default. */
  readonly width?: number;
  readonly height?: number;
  /** Of the result, as for `createGutterMaps`. */
  readonly gutter?: number;
  readonly wrap?: boolean;
  /** Whether the image repeats. If not, it is padded first, so that its background stays behind. */
  readonly wrapSource?: boolean;
}

/** What `remapTexture` gives. */
export interface RemappedTexture {
  /** One level, in the image's plain format. Unused texels are 0. */
  readonly texture: TextureData;
  /** Of the new UVs. They say whether faces overlap or lie outside the texture. */
  readonly maps: GutterMaps;
}

const OPTIONS = ['from', 'to', 'width', 'height', 'gutter', 'wrap', 'wrapSource', 'srgb', 'data'];

/**
 * Moves a texture from one UV set to another, so that the mesh looks the same, and gives it gutters.
 *
 * @example
 * const { texture } = remapTexture(image, { from: uvsOf(mesh), to: uvsOf(mesh, 'uv1') });
 */
export function remapTexture(image: TextureSource, options: RemapTextureOptions): RemappedTexture {
  checkOptionNames('remapTexture', options, OPTIONS);
  const top = topLevelOf(image);
  const mixing = mixingOf(top, options);
  const { width = top.width, height = top.height, gutter, wrap, wrapSource = false } = options;
  checkFlags({ wrapSource });
  if (top.dimension === 'cube') throw invalidArgument('A remapped texture', 'flat', 'a cube');
  const from = cornersOf(options, 'from');
  const to = cornersOf(options, 'to');
  if (from.length !== to.length) {
    const rule = `that in the old UVs, ${from.length / 6}`;
    throw invalidArgument('The number of faces in the new UVs', rule, to.length / 6);
  }
  const maps = createGutterMaps(options.to, { width, height, gutter, wrap });
  const size = { width: top.width, height: top.height };
  const source = wrapSource
    ? top
    : applyGutters(top, createGutterMaps(options.from, { ...size, gutter: 1 }), {
        srgb: mixing.srgb,
        data: options.data,
      });

  const sources = picturesOf(source);
  const data = new PLAIN_FORMATS[formatOf(sources[0])].array(width * height * 4 * sources.length);
  const texture = { ...source, width, height, srgb: mixing.srgb, levels: [data] };
  const sampler = new FaceSampler(maps, to, { ...size, wrap: wrapSource }, from);
  picturesOf(texture).forEach((target, picture) => {
    const mixer = new TexelMixer(sources[picture], mixing);
    for (let texel = 0; texel < maps.classes.length; texel++) {
      if (!(maps.classes[texel] & SOURCE_CLASSES)) continue;
      sampler.sample(texel, mixer);
      mixer.store(target, texel);
    }
  });
  padTexture(texture, maps, mixing);
  return { texture, maps };
}

function cornersOf(options: RemapTextureOptions, name: 'from' | 'to'): Float64Array {
  try {
    return readCorners(options[name]);
  } catch (cause) {
    throw errorFrom('invalid-argument', `In the option "${name}" of remapTexture`, cause);
  }
}
